// A directory beside a database that `indexedDb()` has written. After a switch, that database has had all the
// directory's work, and may have settled and forgotten it. After a wipe, it has had none of it.
import type { PGlite } from '@electric-sql/pglite'
import type { IDBPDatabase } from 'idb'
import { reopened } from '../ledger/appends.ts'
import { withoutLog } from '../ledger/lost-copy.ts'
import { inboxWithNotices, isOutboxNotice } from '../ledger/lost-work.ts'
import { canBeOverturned, supersede, supersedeConflict } from '../ledger/overturned.ts'
import type { Loaded } from '../storage/contract.ts'
import { maxRecordItems } from '../storage/idb-layout.ts'
import type { ConflictRecord, Meta, Pending } from '../storage/records.ts'
import { copyLog } from './copies.ts'
import { load } from './ledger-tables.ts'
import type { Lifeboat, Work } from './lifeboat.ts'

const mark = 'The lifeboat is marked.'

async function isMarked(db: PGlite): Promise<boolean> {
  const { rows } = await db.query(`SELECT 1 WHERE obj_description('ledgerline'::regnamespace, 'pg_namespace') = $1`, [
    mark,
  ])
  return rows.length > 0
}

/** Notes in a directory that its lifeboat has a mark, so that one without is another. Tells whether that is new. */
export async function markDirectory(db: PGlite): Promise<boolean> {
  if (await isMarked(db)) return false
  await db.exec(`COMMENT ON SCHEMA ledgerline IS '${mark}'`)
  return true
}

/** Records of receipts are numbered from 1, and the next number shows only by adding one. */
async function hasDroppedReceipts(db: IDBPDatabase): Promise<boolean> {
  const tx = db.transaction('receipts', 'readwrite')
  tx.done.catch(() => {})
  const [count, next] = await Promise.all([tx.store.count(), tx.store.add({})])
  tx.abort()
  return +next > count + 1
}

/**
 * Release 0.1 made no marks. But the number of a lifeboat's log never goes down, and until it drops a receipt it knows
 * every key that it has had.
 */
async function mayHaveForgotten(db: PGlite, { meta }: Loaded, { loaded, store }: Lifeboat): Promise<boolean> {
  if (await isMarked(db)) return false
  if (meta && withoutLog(meta).stored.log > (loaded.meta?.stored.log ?? 1)) return false
  return store.read(hasDroppedReceipts)
}

/** Those of these keys that the lifeboat's log has. */
async function findLogged({ loaded, store }: Lifeboat, keys: ReadonlySet<string>): Promise<Set<string>> {
  const log = loaded.meta?.applied.log
  const logged = new Set<string>()
  for await (const { events } of log && keys.size > 0 ? copyLog(log, (after) => store.readEvents(log, after)) : [])
    for (const { appendKey } of events?.events ?? []) if (keys.has(appendKey)) logged.add(appendKey)
  return logged
}

/** Puts work behind the lifeboat's own, and clear of the orders that an unreadable record may hold. */
function placeBehind({ loaded }: Lifeboat, work: Work): Work {
  const inbox = inboxWithNotices(loaded)
  const taken = [...loaded.outbox, ...inbox.filter(isOutboxNotice).map(({ append }) => append)]
  const firstAppend = taken.reduce((most, { order }) => Math.max(most, order), 0) + maxRecordItems
  const firstConflict = (inbox.at(-1)?.order ?? -1) + 1
  return {
    outbox: work.outbox.map((append, index) => ({ ...append, order: firstAppend + index })),
    inbox: work.inbox.map((conflict, index) => ({ ...conflict, order: firstConflict + index })),
  }
}

function hasSynced(meta: Meta | undefined): boolean {
  return meta !== undefined && withoutLog(meta).lostCopy !== undefined
}

/** The directory's work that the lifeboat, which has no mark, has never had. It is taken in much as an import is. */
export async function findMissingWork(db: PGlite, lifeboat: Lifeboat): Promise<Work> {
  const { loaded, store } = lifeboat
  const found = await load(db)
  if (await mayHaveForgotten(db, found, lifeboat)) return { outbox: [], inbox: [] }

  const appendsOf = ({ outbox, inbox }: Work): Pending[] => [...outbox, ...inbox.map(({ append }) => append)]
  const held = new Set(appendsOf(loaded).map(({ appendKey }) => appendKey))
  const settled = await store.readReceipts(appendsOf(found).map(({ appendKey }) => appendKey))
  const isMissing = ({ appendKey }: Pending): boolean => !held.has(appendKey) && !settled.has(appendKey)
  const pending = found.outbox.filter(isMissing)
  const conflicts = found.inbox.filter(({ append }) => isMissing(append))

  // The log wins over a conflict, and over the retry of one.
  const tries = appendsOf({ outbox: pending, inbox: conflicts })
  const logged = await findLogged(
    lifeboat,
    new Set(tries.flatMap(({ appendKey, retryOf }) => [appendKey, retryOf ?? appendKey])),
  )
  const isOverturned = (conflict: ConflictRecord): boolean =>
    logged.has(conflict.append.appendKey) && canBeOverturned(conflict)
  const twinOf = ({ retryOf }: Pending): string | undefined => (retryOf && logged.has(retryOf) ? retryOf : undefined)

  // The two may know different logs, so only the server can say what became of an append.
  const mustAsk = hasSynced(found.meta) || hasSynced(loaded.meta)
  const overturned = conflicts.filter(isOverturned).map(({ append }) => reopened(append))
  const outbox = [...overturned, ...pending].map(({ unsent, ...rest }) => {
    const append: Pending = mustAsk ? { ...rest, hold: 'overtaken' } : rest
    const twin = twinOf(append)
    return twin ? supersede(append, twin) : append
  })
  const inbox = conflicts.flatMap((conflict) => {
    const twin = twinOf(conflict.append)
    return isOverturned(conflict) ? [] : twin ? supersedeConflict(conflict, twin) : conflict
  })
  return placeBehind(lifeboat, { outbox, inbox })
}
