// What a replay must show. The expected values come from the file alone, without the model or the engine.
import { deepStrictEqual, equal } from 'node:assert/strict'
import { createHash } from 'node:crypto'
import type { LedgerEvent } from 'ledgerline'
import type { Device } from '../support/device.ts'
import type { IncidentState, Update } from './model.ts'
import type { Row } from './read-rows.ts'

declare function readStoredEvents(user: string): Promise<LedgerEvent[]>
declare const store: { list(entity: string): Promise<{ version: number; state: IncidentState }[]> }

interface Ending extends Pick<IncidentState, 'state' | 'madeSla' | 'priority'> {
  readonly length: number
}

export interface Totals {
  readonly events: number
  readonly incidents: number
  readonly finalStates: Record<string, number>
  readonly madeSla: number
  readonly finalPriorities: Record<string, number>
  readonly longestChain: number
}

function totalsOf(endings: readonly Ending[]): Totals {
  const tally = (field: 'state' | 'priority'): Record<string, number> => {
    const counts = new Map<string, number>()
    for (const value of endings.map((ending) => ending[field]).sort()) counts.set(value, (counts.get(value) ?? 0) + 1)
    return Object.fromEntries(counts)
  }
  return {
    events: endings.reduce((sum, { length }) => sum + length, 0),
    incidents: endings.length,
    finalStates: tally('state'),
    madeSla: endings.filter(({ madeSla }) => madeSla).length,
    finalPriorities: tally('priority'),
    longestChain: endings.reduce((most, { length }) => Math.max(most, length), 0),
  }
}

export function totalsOfFile(rows: readonly Row[]): Totals {
  const endings = new Map<string, Ending>()
  for (const { incident, fields } of rows) {
    const { incident_state: state = '', made_sla: madeSla, priority = '' } = fields
    endings.set(incident, {
      state,
      madeSla: madeSla?.toLowerCase() === 'true',
      priority,
      length: (endings.get(incident)?.length ?? 0) + 1,
    })
  }
  return totalsOf([...endings.values()])
}

/** Each row is in the log exactly once, whole, on an unbroken chain. Gives the log's digest. */
export function checkLog(log: readonly LedgerEvent[], rows: readonly Row[]): string {
  equal(log.length, rows.length, 'the number of events on the server')
  const unseen = new Map(rows.map((row) => [row.row, row]))
  const heads = new Map<string, string>()
  const digest = createHash('sha256')
  for (const [index, event] of log.entries()) {
    const { row, fields } = event.data as unknown as Update
    const source = unseen.get(row)
    deepStrictEqual(
      [event.sequence, event.previousId, event.entityKey, fields],
      [index + 1, heads.get(event.entityKey) ?? null, source?.incident, source?.fields],
    )
    unseen.delete(row)
    heads.set(event.entityKey, event.eventId)
    digest.update(JSON.stringify(event))
  }
  return digest.digest('hex')
}

/** The device's disk holds the server's events in the server's order, and its states give the file's totals. */
export async function checkDevice(device: Device, user: string, logDigest: string, totals: Totals): Promise<void> {
  const digest = await device.page.evaluate(async (name) => {
    const text = new Blob((await readStoredEvents(name)).map((event) => JSON.stringify(event)))
    return [...new Uint8Array(await crypto.subtle.digest('SHA-256', await text.arrayBuffer()))]
  }, user)
  equal(Buffer.from(digest).toString('hex'), logDigest, `the events on ${user} differ from the server's`)
  const endings = await device.page.evaluate(async () =>
    JSON.stringify((await store.list('incident')).map(({ state, version }) => ({ ...state, length: version }))),
  )
  deepStrictEqual(totalsOf(JSON.parse(endings)), totals)
  const { pending, conflicts } = await device.status()
  deepStrictEqual({ pending, conflicts }, { pending: 0, conflicts: 0 })
}
