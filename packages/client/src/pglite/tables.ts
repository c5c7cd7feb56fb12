import type { PGlite, Transaction } from '@electric-sql/pglite'
import { type EntityRef, entityId, entityOfId, randomUuid } from '@ledgerline/shared'
import type { Replica } from '../ledger/replica.ts'
import type { Pending } from '../storage/records.ts'

/** Raise it with any change to `schema`. A directory of another version is made anew. */
export const schemaVersion = 1

const eventColumns = `entity text COLLATE "C", entity_key text COLLATE "C", event text, data jsonb, event_id text,
  append_key text, actor text, schema_version int, tags jsonb, metadata jsonb`

export const schema = `
  CREATE SCHEMA ledgerline;
  CREATE TABLE ledgerline.position (sequence bigint, event_id text, fingerprint text);
  CREATE TABLE ledgerline.confirmed (sequence bigint PRIMARY KEY, version int, "timestamp" timestamptz, ${eventColumns});
  CREATE INDEX ON ledgerline.confirmed (entity, entity_key, version);
  CREATE TABLE ledgerline.pending (place bigint, nth int, ${eventColumns}, PRIMARY KEY (place, nth));
  CREATE TABLE ledgerline.states (
    entity text COLLATE "C", entity_key text COLLATE "C", state jsonb, version int, pending int,
    PRIMARY KEY (entity, entity_key)
  );
  CREATE VIEW entities AS SELECT * FROM ledgerline.states WHERE version > 0;
  CREATE VIEW events AS
    SELECT sequence AS position, sequence, false AS pending, entity, entity_key, version, event, data, event_id,
      append_key, actor, "timestamp", schema_version, tags, metadata
    FROM ledgerline.confirmed
    UNION ALL
    SELECT (SELECT sequence FROM ledgerline.position) + row_number() OVER (ORDER BY place, nth), NULL, true, entity,
      entity_key,
      (version + 1 - row_number() OVER (PARTITION BY entity, entity_key ORDER BY place DESC, nth DESC))::int,
      event, data, event_id, append_key, actor, NULL, schema_version, tags, metadata
    FROM ledgerline.pending JOIN ledgerline.states USING (entity, entity_key);`

const maxInsertChars = 2 * 1024 * 1024
/** `jsonb` refuses NUL and lone surrogates. An escaped backslash is matched too, so that it is stepped over. */
const unfitEscapes = /\\(?:\\|u0000|ud[89a-f][0-9a-f]{2})/g

async function insert(tx: Transaction, table: string, rows: readonly object[]): Promise<void> {
  const sql = `INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, $1::text::jsonb)`
  for (let next = 0; next < rows.length; ) {
    let text = ''
    while (next < rows.length && text.length < maxInsertChars) text += `,${JSON.stringify(rows[next++])}`
    await tx.query(sql, [`[${text.slice(1).replace(unfitEscapes, (found) => (found === '\\\\' ? found : '\\ufffd'))}]`])
  }
}

function columnsOf({ entity, entityKey }: EntityRef, content: Pending['writes'][number]['events'][number]): object {
  const { event, data, eventId, schemaVersion = 1, tags, metadata } = content
  return {
    entity,
    entity_key: entityKey,
    event,
    data,
    event_id: eventId,
    schema_version: schemaVersion,
    tags,
    metadata,
  }
}

interface Position {
  readonly sequence: number
  readonly event_id: string | null
  readonly fingerprint: string
}

/** Keeps PGlite's tables equal to what the app sees. After a failure it must be dropped. */
export class Tables {
  readonly db: PGlite
  readonly #id = randomUuid()
  /** What the pending rows were made from, by order. Absent until the first refresh. */
  #pending: Map<number, Pending> | undefined
  #applied: Replica['meta']['applied'] | undefined

  constructor(db: PGlite) {
    this.db = db
  }

  /** Call it in the replica's queue. It writes only what has changed since the last time. */
  async refresh(replica: Replica): Promise<void> {
    const before = this.#pending
    const now = new Map(Array.from(replica.outbox.inOrder(), (append) => [append.order, append]))
    const gone = [...(before?.values() ?? [])].filter((append) => now.get(append.order) !== append)
    const added = [...now.values()].filter((append) => before?.get(append.order) !== append)
    if (this.#applied === replica.meta.applied && gone.length + added.length === 0) return

    await this.db.transaction(async (tx) => {
      const moved = new Set([...gone, ...added].flatMap(({ writes }) => writes.map(entityId)))
      if (!before) {
        await tx.exec('DELETE FROM ledgerline.pending')
        // Each engine folds the events after its checkpoint anew, perhaps with an `evolve` that has been edited.
        const sql = `SELECT entity, entity_key AS "entityKey" FROM ledgerline.states WHERE pending > 0
          UNION SELECT entity, entity_key FROM ledgerline.confirmed WHERE sequence > $1`
        for (const ref of (await tx.query<EntityRef>(sql, [replica.meta.checkpoint.sequence])).rows)
          moved.add(entityId(ref))
      }
      if (this.#applied !== replica.meta.applied) await this.#copyLog(tx, replica, moved)
      await tx.query('DELETE FROM ledgerline.pending WHERE place = ANY ($1)', [gone.map(({ order }) => order)])
      const { actor } = replica.settings
      const rows = added.flatMap(({ order, appendKey, writes, hold }) =>
        (hold && hold !== 'undecidable' ? [] : writes)
          .flatMap((write) => write.events.map((event) => columnsOf(write, event)))
          .map((columns, nth) => ({ ...columns, place: order, nth, append_key: appendKey, actor })),
      )
      await insert(tx, 'ledgerline.pending', rows)
      await this.#copyStates(tx, replica, Array.from(moved, entityOfId))
    })
    // A transaction resolves before it is flushed.
    await this.db.syncToFs()
    this.#pending = now
    this.#applied = replica.meta.applied
  }

  async #copyLog(tx: Transaction, replica: Replica, moved: Set<string>): Promise<void> {
    const { applied, checkpoint } = replica.meta
    // States that lack a skipped event are folded again by each engine, whatever the model's versions say.
    // The log's number is part of it because a restored server may hold the same events with other times.
    const fingerprint = `${applied.log} ${replica.meta.skipped ? this.#id : checkpoint.fingerprint}`
    const [saved] = (await tx.query<Position>('SELECT * FROM ledgerline.position')).rows
    const isWithin = saved && saved.sequence > 0 && saved.sequence <= applied.sequence
    const [joint] = isWithin ? await replica.storage.readEvents(applied.log, saved.sequence - 1) : []
    const continues = joint && joint.eventId === saved?.event_id && saved.fingerprint === fingerprint
    if (!continues) {
      await tx.exec('TRUNCATE ledgerline.confirmed, ledgerline.states')
      for (const id of replica.outbox.entityIds()) moved.add(id)
    }
    let last = continues ? joint : undefined
    for await (const events of replica.readLog(applied.log, last?.sequence ?? 0, applied.sequence)) {
      const rows = events.map((event) => {
        const { sequence, version, timestamp, appendKey, actor } = event
        moved.add(entityId(event))
        return { ...columnsOf(event, event), sequence, version, timestamp, append_key: appendKey, actor }
      })
      await insert(tx, 'ledgerline.confirmed', rows)
      last = events.at(-1)
    }
    await tx.exec('DELETE FROM ledgerline.position')
    await insert(tx, 'ledgerline.position', [{ sequence: applied.sequence, event_id: last?.eventId, fingerprint }])
  }

  async #copyStates(tx: Transaction, replica: Replica, refs: readonly EntityRef[]): Promise<void> {
    await replica.states.load(refs)
    await tx.query(
      'DELETE FROM ledgerline.states WHERE (entity, entity_key) IN (SELECT * FROM unnest($1::text[], $2::text[]))',
      [refs.map(({ entity }) => entity), refs.map(({ entityKey }) => entityKey)],
    )
    const rows = refs.map((ref) => {
      const { state, version, pending } = replica.view(ref)
      return { entity: ref.entity, entity_key: ref.entityKey, state, version, pending }
    })
    await insert(tx, 'ledgerline.states', rows)
  }
}
