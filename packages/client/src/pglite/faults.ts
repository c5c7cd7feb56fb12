import { asError, LedgerlineError } from '@ledgerline/shared'
import { StorageDamage } from '../storage/damage.ts'
import { toStorageError } from '../storage/idb-connection.ts'

/** The SQLSTATE with which Postgres answered, if it was Postgres that did. */
export function sqlStateOf(cause: unknown): string | undefined {
  const { severity, code } = (cause ?? {}) as { severity?: string; code?: string }
  return severity === undefined ? undefined : code
}

/** Whether one of the ledger's own statements met a file that is missing or corrupt. */
export function showsDamage(cause: unknown): boolean {
  return cause instanceof StorageDamage || /^(58|XX)/.test(sqlStateOf(cause) ?? '')
}

export function toPgliteError(cause: unknown): LedgerlineError {
  if (cause instanceof LedgerlineError || (cause as Error)?.name === 'QuotaExceededError') return toStorageError(cause)
  return showsDamage(cause) ? new StorageDamage(cause) : asError(cause, 'storage-failed', 'PGlite failed')
}
