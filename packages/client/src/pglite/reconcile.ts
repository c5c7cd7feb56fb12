// Opening: brings a directory and its lifeboat to the same commit, or makes a new directory from the lifeboat.
import type { PGlite } from '@electric-sql/pglite'
import { newerFormat } from '../storage/contract.ts'
import { Directory, newPlace } from './directory.ts'
import { showsDamage, toPgliteError } from './faults.ts'
import { readCommitNumber, writeChange } from './ledger-tables.ts'
import type { Lifeboat, Tie } from './lifeboat.ts'
import { migrate } from './schema.ts'
import { type Running, startEmpty, startOn } from './start.ts'

/** More than a store's own restarts. After so many, the failure is not a passing one, and pending work must get out. */
const maxFailedOpenings = 6

/** A running PGlite that has every commit of the lifeboat. Opening has written nothing to its directory. */
export interface Reconciled extends Running {
  readonly directory: Directory
  readonly commitNumber: number
}

/** Gives nothing if the directory has lost more than the lifeboat can make up for. */
async function catchUp(db: PGlite, { commitNumber, redo }: Tie): Promise<number | undefined> {
  const found = await readCommitNumber(db)
  if (found >= commitNumber) return found
  if (!redo || found < commitNumber - 1) return undefined
  await db.transaction((tx) => writeChange(tx, { ...redo, states: new Map(redo.states) }, commitNumber))
  return commitNumber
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
    const commitNumber = running && (await catchUp(running.db, tie))
    if (running && commitNumber !== undefined) return { ...running, directory, commitNumber }
  } catch (cause) {
    if (!showsDamage(cause)) {
      const error = toPgliteError(cause)
      if (!running && error.code === 'storage-failed') await lifeboat.report({ failedOpenings: failedOpenings + 1 })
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
  const directory = new Directory(await newPlace(database, lifeboat.tie?.place))
  const running = await startEmpty(directory)
  try {
    await migrate(running.db, steps)
    await running.db.transaction(async (tx) => {
      for await (const change of lifeboat.contents()) await writeChange(tx, change, 0)
    })
    return { ...running, directory, commitNumber: 0 }
  } catch (cause) {
    await running.stop()
    throw cause
  }
}

export async function reconcile(lifeboat: Lifeboat, database: string, steps: readonly string[]): Promise<Reconciled> {
  const { tie } = lifeboat
  if (tie && tie.format > steps.length) throw newerFormat()
  return (tie && (await resume(lifeboat, tie, steps))) ?? rebuild(lifeboat, database, steps)
}
