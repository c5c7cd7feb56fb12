import {
  checkKey,
  checkSpace,
  compileModel,
  dayMs,
  type LedgerlineError,
  type Limits,
  type Model,
  type Runtime,
  resolveLimits,
  systemRuntime,
  withDefaults,
} from '@ledgerline/shared'
import { CheckedStorage } from '../ledger/checked-storage.ts'
import { openReplica } from '../ledger/open-replica.ts'
import { checkStorage, type LedgerStorage, type OpenOptions } from '../storage/contract.ts'
import { StorageDamage } from '../storage/damage.ts'
import { type Network, systemNetwork, Transport } from '../sync/transport.ts'
import { Engine, type Notice } from './engine.ts'
import type { Feature } from './features.ts'
import { LogCheck } from './log-check.ts'
import { type Attempt, openReopening } from './reopening-engine.ts'

/** What a store is made of. In a browser these go to `serveLedger`, in the worker. */
export interface LedgerOptions<Of extends Model = Model> {
  readonly model: Of
  readonly storage: LedgerStorage
  /** Optional parts: `history()` and `projections()`. */
  readonly features?: readonly Feature[]
  /** Give the server the same ones. */
  readonly limits?: Partial<Limits>
  /** How many appends the outbox and the inbox may hold together. The default is 250,000. */
  readonly maxPendingAppends?: number
  /** How long after settling an append's outcome can be looked up, at least. The default is 30 days. */
  readonly keepReceiptsMs?: number
}

/** Which store to open, as the page asks for it. */
export interface Opening extends Pick<OpenOptions, 'takeOver' | 'mustExist'> {
  readonly space: string
  readonly user: string
  readonly sync?: { readonly url: string; readonly paused: boolean; readonly timeoutMs: number | undefined }
}

/** The page, as the engine sees it. */
export interface Owner {
  notify(notice: Notice): void
  getToken(): Promise<string | undefined>
  /** The engine has lost its storage or its worker, and is of no more use. */
  onFailure(error: LedgerlineError): void
}

export interface Platform {
  readonly runtime: Runtime
  readonly network: Network
}

export async function openEngine(
  ledger: LedgerOptions,
  { space, user, sync, ...how }: Opening,
  owner: Owner,
  { runtime, network }: Platform = { runtime: systemRuntime, network: systemNetwork },
): Promise<Engine> {
  const limits = resolveLimits(ledger.limits)
  const { timeoutMs, ...bounds } = withDefaults(
    { maxPendingAppends: 250_000, keepReceiptsMs: 30 * dayMs, timeoutMs: 15_000 },
    { maxPendingAppends: ledger.maxPendingAppends, keepReceiptsMs: ledger.keepReceiptsMs, timeoutMs: sync?.timeoutMs },
  )
  const actor = checkKey(user, 'The user', limits.maxNameBytes)
  const settings = { rules: compileModel(ledger.model), limits, ...bounds, actor, space, runtime }
  const name = { user, space: checkSpace(space, limits.maxNameBytes) }

  async function open(attempt: Attempt): Promise<Engine> {
    const { after, onDamage } = attempt
    const onLost = (error: LedgerlineError): void =>
      error instanceof StorageDamage ? onDamage(error) : owner.onFailure(error)
    // If another engine has taken the store since the last attempt let go of it, that one keeps it.
    const options = { ...(after ? { mustExist: true } : how), onLost }
    const storage = new CheckedStorage(await checkStorage(ledger.storage).open(name, options), onDamage, after?.log)
    try {
      const replica = await openReplica(storage, { ...settings }, sync !== undefined)
      const check = new LogCheck(replica.meta, runtime)
      const notify = (notice: Notice): void => {
        const rest = check.hear(notice)
        if (rest.length > 0 && !attempt.damage) owner.notify(rest)
      }
      const transport =
        sync && new Transport({ url: sync.url, space, actor, timeoutMs, getToken: owner.getToken }, network, runtime)
      const syncing = transport && { transport, paused: attempt.paused ?? sync.paused }
      const engine = new Engine(replica, syncing, notify, ledger.features)
      storage.onClose = () => check.stop()
      check.start(engine)
      return engine
    } catch (cause) {
      await storage.close()
      throw cause
    }
  }
  return openReopening(open, owner)
}
