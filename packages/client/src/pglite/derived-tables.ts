// The tables that SQL needs besides the ledger: entity states, pending events, and how far the app sees.
import type { PGlite, Transaction } from '@electric-sql/pglite'
import { type EntityRef, entityId, entityOfId } from '@ledgerline/shared'
import { isShown } from '../ledger/appends.ts'
import type { Replica } from '../ledger/replica.ts'
import type { Pending } from '../storage/records.ts'
import { insert } from './rows.ts'

/** Runs some work with the database to itself. The work must not call the storage, which would wait for it. */
export type Attempt = <Value>(work: (db: PGlite) => Promise<Value>) => Promise<Value>

/** What the entity states reflect. */
interface Shown {
  readonly log: number
  readonly sequence: number
  /** The states' `foldId`, and their checkpoint at the time. */
  readonly fingerprint: string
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

async function writePending(tx: Transaction, actor: string, gone: Pending[], added: Pending[]): Promise<void> {
  await tx.query('DELETE FROM ledgerline.pending_events WHERE place = ANY ($1)', [gone.map(({ order }) => order)])
  const rows = added.flatMap((append) =>
    (isShown(append) ? append.writes : [])
      .flatMap((write) => write.events.map((event) => columnsOf(write, event)))
      .map((columns, nth) => ({ ...columns, place: append.order, nth, append_key: append.appendKey, actor })),
  )
  await insert(tx, 'ledgerline.pending_events', rows)
}

/** The states must be loaded. */
async function writeStates(tx: Transaction, replica: Replica, refs: readonly EntityRef[]): Promise<void> {
  const rows = refs.map((ref) => {
    const { state, version, pending } = replica.view(ref)
    return { entity: ref.entity, entity_key: ref.entityKey, state, version, pending }
  })
  const replace = 'state = excluded.state, version = excluded.version, pending = excluded.pending'
  await insert(tx, 'ledgerline.entity_states', rows, `ON CONFLICT (entity, entity_key) DO UPDATE SET ${replace}`)
}

/** Brings those tables up to what the app sees, before a query. They reach the disk with the next commit. */
export class DerivedTables {
  readonly #attempt: Attempt
  /** What the pending rows were made from, by order. Absent until the first refresh. */
  #pending: Map<number, Pending> | undefined
  #applied: Replica['meta']['applied'] | undefined
  #foldId: string | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  /** Call it in the replica's queue. It writes only what has changed since the last time. */
  async refresh(replica: Replica): Promise<void> {
    const { applied, checkpoint } = replica.meta
    const { foldId } = replica.states
    const before = this.#pending
    const now = new Map(Array.from(replica.outbox.inOrder(), (append) => [append.order, append]))
    const gone = [...(before?.values() ?? [])].filter((append) => now.get(append.order) !== append)
    const added = [...now.values()].filter((append) => before?.get(append.order) !== append)
    if (this.#applied === applied && this.#foldId === foldId && gone.length + added.length === 0) return

    const shown = { ...applied, fingerprint: `${foldId} ${checkpoint.sequence}` }
    const { continues, moved } = await this.#attempt((db) => this.#findMoved(db, shown, foldId))
    const written = (continues ? [...gone, ...added] : [...now.values()]).flatMap(({ writes }) => writes)
    const refs = Array.from(new Set([...moved, ...written].map(entityId)), entityOfId)
    await replica.states.load(refs)

    await this.#attempt((db) =>
      db.transaction(async (tx) => {
        if (!before) await tx.exec('DELETE FROM ledgerline.pending_events')
        if (!continues) await tx.exec('DELETE FROM ledgerline.entity_states')
        await writePending(tx, replica.settings.actor, gone, added)
        await writeStates(tx, replica, refs)
        await tx.exec('DELETE FROM ledgerline.shown')
        await insert(tx, 'ledgerline.shown', [shown])
      }),
    )
    this.#pending = now
    this.#applied = applied
    this.#foldId = foldId
  }

  /** The entities whose rows are out of date, or all of the log's if the rows cannot be continued. */
  async #findMoved(db: PGlite, shown: Shown, foldId: string): Promise<{ continues: boolean; moved: EntityRef[] }> {
    const [saved] = (await db.query<Shown>('SELECT * FROM ledgerline.shown')).rows
    const [savedFoldId, checkpoint] = saved?.fingerprint.split(' ') ?? []
    // A log that was given up as damaged keeps its number, and is empty.
    const continues = saved?.log === shown.log && savedFoldId === foldId && saved.sequence <= shown.sequence
    const isFirst = !this.#pending
    // An earlier engine may have folded the events after its checkpoint with other code.
    const after = continues ? (isFirst ? Number(checkpoint) : saved.sequence) : 0
    const sql = `SELECT entity, entity_key AS "entityKey" FROM ledgerline.events
      WHERE log = $1 AND position > $2 AND position <= $3
      UNION SELECT entity, entity_key FROM ledgerline.entity_states WHERE $4 AND pending > 0`
    const { rows } = await db.query<EntityRef>(sql, [shown.log, after, shown.sequence, continues && isFirst])
    return { continues, moved: rows }
  }
}
