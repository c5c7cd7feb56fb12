import { setImmediate } from 'node:timers/promises'
import { defaultLimits, type LedgerlineError, quote, utf8Length } from '@ledgerline/shared'
import type { FileDriver } from '../node/sqlite.ts'
import { appendKeyOf, setAsideKey } from '../storage/append-records.ts'
import type { EventRow } from '../storage/contract.ts'
import { contentId, uuidOf } from './content-id.ts'
import { badAt, badInput, type Incoming, type IncomingOutcome, type Source } from './source.ts'

export interface Staged extends Incoming {
  /** Its position in the import, from 1. */
  readonly order: number
  readonly eventId: string
  readonly appendKey: string
  /** Its position in its append, from 0, and how many events that has. */
  readonly index: number
  readonly appendEvents: number
}

export type Place = Pick<EventRow, 'sequence' | 'version' | 'previousId' | 'token'>

const maxBatchItems = 500
const maxBatchChars = 2 * 1024 * 1024

/** A whole source, on disk. Nothing reaches the database until all of it has been read and found sound. */
export class Stage {
  readonly scratch: FileDriver
  events = 0
  #outcomes = 0
  #append = { key: '', events: 0, bytes: 0 }
  readonly #unit: Source['unit']
  readonly #isCanonical: boolean

  private constructor(scratch: FileDriver, { unit, isCanonical = false }: Source) {
    this.scratch = scratch
    this.#unit = unit
    this.#isCanonical = isCanonical
    scratch.script(`
      CREATE TEMP TABLE staged (position INTEGER PRIMARY KEY, append_key TEXT, json TEXT, data TEXT);
      CREATE TEMP TABLE outcomes (position INTEGER PRIMARY KEY, json TEXT, sequence INTEGER);
      CREATE TEMP TABLE appends (key TEXT PRIMARY KEY, at INTEGER, events INTEGER, start INTEGER) WITHOUT ROWID;
      CREATE TEMP TABLE ids (id TEXT PRIMARY KEY, at INTEGER) WITHOUT ROWID;
      CREATE TEMP TABLE twins (digest TEXT PRIMARY KEY, count INTEGER) WITHOUT ROWID;
      CREATE TEMP TABLE places (position INTEGER PRIMARY KEY, json TEXT)`)
  }

  static async of(source: Source, scratch: FileDriver): Promise<Stage> {
    const stage = new Stage(scratch, source)
    for await (const item of source.items) {
      if ('event' in item) stage.#addEvent(item)
      else stage.#addOutcome(item)
    }
    if (stage.events + stage.#outcomes === 0) throw badInput('The source holds no events.')
    stage.#checkOneOutcome()
    return stage
  }

  /** Outcomes may share their key with the events of another append, and not with those of their own. */
  #checkOneOutcome(): void {
    const [twice] = this.scratch.all<{ key: string; at: number; eventsAt: number }>(`
      SELECT appends.key, outcomes.json ->> 'at' AS at, appends.at AS eventsAt
      FROM outcomes CROSS JOIN appends ON appends.key = outcomes.json ->> 'appendKey' CROSS JOIN staged ON staged.position = start
      WHERE coalesce(outcomes.json ->> 'intent' = staged.json ->> 'intent', outcomes.json ->> 'intent' IS NULL)
        AND coalesce(outcomes.json ->> 'actor' = coalesce(staged.json ->> 'actor', ''), true) LIMIT 1`)
    if (!twice) return
    const used = `is also used at ${this.#unit.toLowerCase()} ${twice.eventsAt}`
    throw this.refusal(twice, `the append key ${quote(twice.key)} ${used}, apart from this one`)
  }

  refusal({ at }: { readonly at: number }, problem: string): LedgerlineError {
    return badAt(this.#unit, at, problem)
  }

  /** Whether the source has this append ahead of the event. */
  hasBefore(appendKey: string, { order }: Staged): boolean {
    return this.scratch.all('SELECT 1 FROM appends WHERE key = ? AND start < ?', appendKey, order).length > 0
  }

  /** An event with no identity of its own is known by its content, and by how many like it came before. */
  #idOfContent(incoming: Incoming): string {
    const digest = contentId(incoming, this.#isCanonical)
    const sql = 'INSERT INTO twins VALUES (?, 1) ON CONFLICT DO UPDATE SET count = count + 1 RETURNING count'
    const count = this.scratch.all<{ count: number }>(sql, digest)[0]?.count
    return count === 1 ? digest : uuidOf(digest, count)
  }

  #claim(table: 'ids' | 'appends', name: string, item: { readonly at: number }, events = 1): void {
    const isId = table === 'ids'
    const insert = isId ? 'INSERT INTO ids VALUES (?, ?)' : 'INSERT INTO appends VALUES (?, ?, ?, ?)'
    try {
      this.scratch.run(insert, name, item.at, ...(isId ? [] : [events, this.events + 1]))
    } catch (cause) {
      const [first] = this.scratch.all<{ at: number }>(`SELECT at FROM ${table} WHERE ${isId ? 'id' : 'key'} = ?`, name)
      if (!first) throw cause
      const used = `${quote(appendKeyOf(name))} is also used at ${this.#unit.toLowerCase()} ${first.at}`
      throw this.refusal(item, isId ? `the event ID ${used}` : `the append key ${used}, apart from this one`)
    }
  }

  #addEvent(incoming: Incoming): void {
    const index = incoming.appendKey === this.#append.key ? this.#append.events : 0
    const eventId =
      incoming.eventId ?? (incoming.appendKey ? uuidOf(incoming.appendKey, index) : this.#idOfContent(incoming))
    const { data, appendKey = `import-${eventId}`, ...rest } = incoming
    if (incoming.eventId) this.#claim('ids', eventId, incoming)
    if (index === 0) this.#claim('appends', appendKey, incoming)
    else this.scratch.run('UPDATE appends SET events = events + 1 WHERE key = ?', appendKey)
    const bytes = (index > 0 ? this.#append.bytes : 0) + utf8Length(data + (rest.tags ?? '') + (rest.metadata ?? ''))
    this.#append = { key: appendKey, events: index + 1, bytes }
    const { maxAppendEvents, maxAppendBytes } = defaultLimits
    // A page holds whole appends. Those of an export have passed their server's own limits.
    if (rest.sequence === undefined && index > 0 && (index >= maxAppendEvents || bytes > maxAppendBytes)) {
      const limits = `${maxAppendEvents} events or ${maxAppendBytes} bytes`
      throw this.refusal(incoming, `the append ${quote(appendKey)} has more than ${limits}`)
    }
    const json = JSON.stringify({ ...rest, eventId, appendKey, index, order: ++this.events })
    this.scratch.run('INSERT INTO staged VALUES (?, ?, ?, ?)', this.events, appendKey, json, data)
  }

  #addOutcome(outcome: IncomingOutcome): void {
    this.#claim('appends', setAsideKey(outcome), outcome, 0)
    const json = JSON.stringify({ ...outcome, order: ++this.#outcomes })
    this.scratch.run('INSERT INTO outcomes (position, json) VALUES (?, ?)', this.#outcomes, json)
  }

  async *#batches<Item>(sql: string): AsyncGenerator<Item[]> {
    let batch: Item[] = []
    let chars = 0
    for (const row of this.scratch.iterate<{ json: string; place?: string; data?: string }>(sql)) {
      const { json, place = '{}', ...columns } = row
      batch.push(Object.assign(JSON.parse(json), JSON.parse(place), columns))
      chars += json.length + (columns.data?.length ?? 0)
      if (batch.length < maxBatchItems && chars < maxBatchChars) continue
      yield batch
      batch = []
      chars = 0
      // SQLite never waits, so without this pause no signal would be heard.
      await setImmediate()
    }
    if (batch.length > 0) yield batch
  }

  allEvents(): AsyncGenerator<Staged[]> {
    return this.#batches(`SELECT json, data, events AS appendEvents
      FROM staged CROSS JOIN appends ON key = append_key ORDER BY position`)
  }

  allOutcomes(): AsyncGenerator<(IncomingOutcome & { readonly order: number })[]> {
    return this.#batches('SELECT json FROM outcomes ORDER BY position')
  }

  clearPlaces(): void {
    this.scratch.script('DELETE FROM places; UPDATE outcomes SET sequence = NULL')
  }

  placeEvent(order: number, place: Place): void {
    this.scratch.run('INSERT INTO places VALUES (?, ?)', order, JSON.stringify(place))
  }

  placeOutcome(order: number, sequence: number): void {
    this.scratch.run('UPDATE outcomes SET sequence = ? WHERE position = ?', sequence, order)
  }

  placedEvents(): AsyncGenerator<(Staged & Place)[]> {
    return this.#batches(`SELECT staged.json, places.json AS place, data, events AS appendEvents
      FROM places CROSS JOIN staged USING (position) CROSS JOIN appends ON key = append_key ORDER BY places.position`)
  }

  placedOutcomes(): AsyncGenerator<IncomingOutcome[]> {
    return this.#batches('SELECT json, sequence FROM outcomes WHERE sequence IS NOT NULL ORDER BY position')
  }
}
