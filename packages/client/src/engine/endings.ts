import { LedgerlineError } from '@ledgerline/shared'

export function storeClosed(): LedgerlineError {
  return new LedgerlineError('closed', 'The store is closed. Pending appends go on when it is opened again.')
}

export function destroyed(): LedgerlineError {
  return new LedgerlineError('destroyed', 'The store was deleted from this device by destroy().')
}
