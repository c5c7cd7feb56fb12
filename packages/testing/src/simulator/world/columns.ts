import type { Columns, EventRow, ServerStorage } from '../../../../sync-server/src/storage/contract.ts'

function toColumns(rows: readonly EventRow[]): Columns {
  const texts = (textOf: (row: EventRow) => string | null): string => `[${rows.map((row) => textOf(row) ?? 'null')}]`
  const values = (field: keyof EventRow): string => JSON.stringify(rows.map((row) => row[field]))
  const optional = (column: string): string | null => (/^\[(null,?)+]$/.test(column) ? null : column)
  return {
    sequence: values('sequence'),
    entity: values('entity'),
    entityKey: values('entityKey'),
    version: values('version'),
    event: values('event'),
    data: texts(({ data }) => data),
    eventId: values('eventId'),
    previousId: values('previousId'),
    appendKey: values('appendKey'),
    timestamp: values('timestampMs'),
    actor: optional(values('actor')),
    schemaVersion: optional(texts(({ schemaVersion }) => (schemaVersion === 1 ? null : `${schemaVersion}`))),
    tags: optional(texts(({ tags }) => tags)),
    metadata: optional(texts(({ metadata }) => metadata)),
  }
}

/** The same storage, able to give events by column as the SQL ones are. A server needs that to send blocks. */
export function withColumns(storage: ServerStorage): ServerStorage {
  return {
    ...storage,
    async readColumns(space, after, through, maxBytes) {
      const rows = await storage.readEvents(space, { min: after + 1 }, { maxEvents: through - after, maxBytes })
      return rows.length === through - after ? toColumns(rows) : undefined
    },
  }
}
