// Opening: brings a directory and its lifeboat to the same commit, or makes a new directory from the lifeboat.
import type { PGlite } from '@electric-sql/pglite'
import { inboxWithNotices } from '../ledger/lost-work.ts'
import { type Loaded, newerFormat } from '../storage/contract.ts'
import { listDirectories, type Place } from '../storage/directories.ts'
import type { ConflictRecord } from '../storage/records.ts'
import { fromLifeboat } from './copies.ts'
import { Directory, newPlace } from './directory.ts'
import { showsDamage, toPgliteError } from './faults.ts'
import { load, readCommitNumber, writeChange } from './ledger-tables.ts'
import { findMissingWork } from './left-over.ts'
import type { Lifeboat, Tie } from './lifeboat.ts'
import { migrate } from './schema.ts'
import { type Running, startEmpty, startOn } from './start.ts'

/** More than a store's own restarts. After so many, the failure is not a passing one, and pending work must get out. */
const maxFailedOpenings = 6
/** A flush writes it last. */
const controlFile = '/global/pg_control'

/** A running PGlite that has every commit of the lifeboat. Opening has written nothing to its directory. */
export interface Reconciled extends Running {
  readonly directory: Directory
  readonly commitNumber: number
  /** The directory's outbox and inbox, if the lifeboat has lost some of them. */
  readonly rescued?: Loaded
  /** What a new directory's inbox says of work that neither could give. */
  readonly notices?: readonly ConflictRecord[]
}

/** Gives nothing if the directory has lost more than the lifeboat can make up for. */
async function catchUp(db: PGlite, { commitNumber, redo }: Tie): Promise<number | undefined> {
  const found = await readCommitNumber(db)
  if (found >= commitNumber) return found
  if (!redo || found < commitNumber - 1) return undefined
  await db.transaction((tx) => writeChange(tx, { ...redo, states: new Map(redo.states) }, commitNumber))
  return commitNumber
}

/** Whether all that the lifeboat can read is in the directory too. */
function covers(found: Loaded, held: Loaded): boolean {
  const keysOf = ({ outbox, inbox }: Loaded): string[] => [
    ...outbox.map(({ appendKey }) => `outbox ${appendKey}`),
    ...inbox.map(({ append }) => `inbox ${append.appendKey}`),
  ]
  const keys = new Set(keysOf(found))
  return keysOf(held).every((key) => keys.has(key))
}

/** Gives nothing if the directory will never open. Any failure that may pass rejects. */
async function resume(lifeboat: Lifeboat, tie: Tie, steps: readonly string[]): Promise<Reconciled | undefined> {
  const { place, isDamaged, failedOpenings = 0 } = tie
  if (isDamaged || failedOpenings >= maxFailedOpenings) return undefined
  const directory = new Directory(place)
  let running: Running | undefined
  try {
    running = await startOn(directory, await directory.read())
    if (running) await migrate(running.db, steps)
    if (running && tie.isLeftOver) lifeboat.takeIn(await findMissingWork(running.db, lifeboat))
    const commitNumber = running && (await catchUp(running.db, tie))
    if (running && commitNumber !== undefined) {
      const rescued = tie.isRescue || lifeboat.loaded.unreadable ? await load(running.db) : undefined
      if (!rescued || covers(rescued, lifeboat.loaded)) return { ...running, directory, commitNumber, rescued }
    }
  } catch (cause) {
    if (!showsDamage(cause)) {
      const error = toPgliteError(cause)
      if (error.code === 'storage-failed') await lifeboat.report({ failedOpenings: failedOpenings + 1 })
      await running?.stop()
      directory.close()
      throw error
    }
  }
  await running?.stop()
  directory.close()
  return undefined
}

async function rebuild(lifeboat: Lifeboat, database: string, steps: readonly string[]): Promise<Reconciled> {
  const { loaded, tie, isBlank, unsaved } = lifeboat
  // A directory that may have been the only copy, and does not open, counts as one unreadable record.
  const isUnread = (tie?.isRescue && isBlank) || (tie?.isLeftOver && !unsaved)
  const unreadable = loaded.unreadable ?? (isUnread ? [{ box: 'outbox', order: 0 } as const] : [])
  const known = new Set(loaded.inbox)
  const notices = inboxWithNotices({ ...loaded, unreadable }).filter((conflict) => !known.has(conflict))
  const directory = new Directory(await newPlace(database, tie?.place))
  const running = await startEmpty(directory)
  try {
    await migrate(running.db, steps)
    await running.db.transaction(async (tx) => {
      for await (const change of fromLifeboat(lifeboat, notices)) await writeChange(tx, change, 0)
    })
    return { ...running, directory, commitNumber: 0, notices }
  } catch (cause) {
    await running.stop()
    throw cause
  }
}

/** Its first flush was not cut short, so it may have been in use. If that cannot be told, opening it will tell. */
async function wasFinished(place: Place): Promise<boolean> {
  const directory = new Directory(place)
  const entries = await directory.read().catch(() => undefined)
  directory.close()
  return !entries || entries.some((entry) => entry.path === controlFile && 'data' in entry && entry.data.length > 0)
}

/**
 * A lifeboat that was wiped, or has lost its note and some work, looks for its directory by name. Destroying a store
 * removes the directories first, so one that is found was not given up on purpose. A lifeboat with no mark looks too:
 * `indexedDb()` may have made it after a wipe. No commit number makes that directory current.
 */
async function findOrphan(
  { loaded, isBlank, had }: Lifeboat,
  database: string,
  format: number,
): Promise<Tie | undefined> {
  const isRescue = (isBlank && !had.mark) || (had.note && loaded.unreadable !== undefined)
  const use = isRescue ? { commitNumber: 0, isRescue } : { commitNumber: Number.MAX_SAFE_INTEGER, isLeftOver: true }
  for (const place of isRescue || !had.mark ? await listDirectories(database) : [])
    if (await wasFinished(place)) return { format, place, ...use }
  return undefined
}

export async function reconcile(lifeboat: Lifeboat, database: string, steps: readonly string[]): Promise<Reconciled> {
  lifeboat.tie ??= await findOrphan(lifeboat, database, steps.length)
  const { tie } = lifeboat
  if (tie && tie.format > steps.length) throw newerFormat()
  return (tie && (await resume(lifeboat, tie, steps))) ?? rebuild(lifeboat, database, steps)
}
