import type { LedgerStorage } from 'ledgerline/client'
import { history, type LedgerOptions, projections } from 'ledgerline/worker'
import { keepMs, model } from './model.ts'

export function ledgerOptions(storage: LedgerStorage): LedgerOptions<typeof model> {
  return { model, storage, features: [history(), projections()], keepReceiptsMs: keepMs }
}
