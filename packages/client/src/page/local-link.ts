import { asError } from '@ledgerline/shared'
import { type LedgerOptions, type Opening, type Owner, openEngine, type Platform } from '../engine/open-engine.ts'
import { vocabularyOf } from '../worker/vocabulary.ts'
import { invoke, type StoreLink } from './link.ts'

/** Runs the engine in this thread. Results are copied, as a worker's are, so the app cannot reach the engine's own data. */
export async function openLocalLink(
  ledger: LedgerOptions,
  opening: Opening,
  owner: Owner,
  platform?: Platform,
): Promise<StoreLink> {
  const notify: Owner['notify'] = (notice) => {
    const copy = structuredClone(notice)
    queueMicrotask(() => owner.notify(copy))
  }
  const engine = await openEngine(ledger, opening, { ...owner, notify }, platform)
  return {
    storageId: ledger.storage.id,
    vocabulary: vocabularyOf(ledger),
    call: (method, args) =>
      invoke(engine, method, args).then(structuredClone, (cause) => {
        throw asError(cause, 'internal', 'Unexpected failure')
      }),
    dispose: () => void engine.close().catch(() => {}),
  }
}
