import { asError } from '@ledgerline/shared'
import { type LedgerOptions, type Opening, type Owner, openEngine, type Platform } from '../engine/open-engine.ts'
import { invoke, type Link } from './link.ts'

/** Runs the engine in this thread. Results are copied, as a worker's are, so the app cannot reach the engine's own data. */
export async function openLocalLink(
  ledger: LedgerOptions,
  opening: Opening,
  owner: Owner,
  platform?: Platform,
): Promise<Link> {
  const notify: Owner['notify'] = (notice) => {
    const copy = structuredClone(notice)
    queueMicrotask(() => owner.notify(copy))
  }
  const engine = await openEngine(ledger, opening, { ...owner, notify }, platform)
  return {
    call: (method, args) =>
      invoke(engine, method, args).then(structuredClone, (cause) => {
        throw asError(cause, 'internal', 'Unexpected failure')
      }),
    dispose: () => void engine.close().catch(() => {}),
  }
}
