import { LedgerlineError } from '@ledgerline/shared'
import { logStart, type Position, type ServerStorage } from '../storage/contract.ts'

const startCursor = '0'
const cursorPattern = /^([1-9]\d{0,14})-([0-9a-z]{1,64})$/

export function toCursor({ sequence, token }: Position): string {
  return sequence === 0 ? startCursor : `${sequence}-${token}`
}

export function readCursor(cursor: unknown): Position {
  if (cursor === undefined || cursor === null || cursor === '' || cursor === startCursor) return logStart
  const [, sequence, token] = (typeof cursor === 'string' && cursorPattern.exec(cursor)) || []
  if (!token) {
    throw new LedgerlineError(
      'invalid-cursor',
      'The cursor must be one that this server gave, or absent for the start.',
    )
  }
  return { sequence: Number(sequence), token }
}

/** Throws `diverged` unless the log still holds the commit that the cursor stands on. */
export async function checkCursor(storage: ServerStorage, space: string, { sequence, token }: Position): Promise<void> {
  if (sequence === 0 || (await storage.readToken(space, sequence)) === token) return
  const cause = 'The log does not hold the cursor: it was wiped, or restored from a backup.'
  throw new LedgerlineError('diverged', `${cause} Pull from the start.`)
}
