// What a push is measured against: the rows that it would store, made beforehand and inserted with no server between.
import type { TodoEvent } from '../harness/events.ts'

type Value = string | number | null

/** The rows of one transaction. */
export interface Batch {
  readonly ledger_appends: Value[][]
  readonly ledger: Value[][]
}

/** The columns, with their types in Postgres. An append's record must be there before its event. */
export const columns: Record<keyof Batch, Record<string, string>> = {
  ledger_appends: {
    space: 'text',
    append_key: 'text',
    intent: 'text',
    sequence: 'bigint',
    event_count: 'integer',
    recorded_at: 'timestamptz',
  },
  ledger: {
    space: 'text',
    sequence: 'bigint',
    entity: 'text',
    entity_key: 'text',
    version: 'bigint',
    event: 'text',
    data: 'json',
    append_key: 'text',
    previous_id: 'uuid',
    event_id: 'uuid',
    timestamp: 'timestamptz',
    actor: 'text',
    commit_token: 'text',
  },
}

export const tables = Object.keys(columns) as (keyof Batch)[]

/** For a space that holds its opening event and no more. */
export function toBatches(space: string, groups: readonly (readonly TodoEvent[])[], time: Value): Batch[] {
  const heads = new Map<string, { id: string; version: number }>()
  let sequence = 1
  return groups.map((events) => {
    const batch: Batch = { ledger_appends: [], ledger: [] }
    const token = crypto.randomUUID().slice(-12)
    for (const event of events) {
      const [appendKey, id, head] = [crypto.randomUUID(), crypto.randomUUID(), heads.get(event.key)]
      const version = (head?.version ?? 0) + 1
      heads.set(event.key, { id, version })
      batch.ledger_appends.push([space, appendKey, id.replaceAll('-', '').repeat(2), ++sequence, 1, time])
      const content = ['todo', event.key, version, 'set', JSON.stringify(event)]
      batch.ledger.push([space, sequence, ...content, appendKey, head?.id ?? null, id, time, 'anonymous', token])
    }
    return batch
  })
}

/** For SQLite, in a file or a Durable Object. The caller opens the transaction. */
export function insertBatch(batch: Batch, prepare: (sql: string) => (...row: Value[]) => unknown): void {
  for (const table of tables) {
    const names = Object.keys(columns[table])
    const insert = prepare(`INSERT INTO ${table} (${names}) VALUES (${names.map(() => '?')})`)
    for (const row of batch[table]) insert(...row)
  }
}
