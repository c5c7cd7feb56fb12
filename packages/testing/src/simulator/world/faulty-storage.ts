import { LedgerlineError } from '@ledgerline/shared'
import type { StorageFault } from '../story.ts'
import { type Life, never } from './clock.ts'

const readMs = 1
const commitMs = 12
const stallMs = 3000

export interface StorageUser {
  readonly life: Life
  /** Makes the call on what really holds the data. */
  call(method: string, args: unknown[]): Promise<unknown>
  crash(): void
  onFault(fault: StorageFault, method: string): void
}

/** What a device's disk and the servers' database share: each call takes time, and may meet a fault. */
export class FaultyStorage {
  #armed: { readonly fault: StorageFault; skip: number }[] = []

  arm(fault: StorageFault): void {
    this.#armed.push({ fault, skip: fault.skip })
  }

  heal(): void {
    this.#armed = []
  }

  #strike(method: string): StorageFault | undefined {
    const index = this.#armed.findIndex(
      (armed) => (armed.fault.on === 'call' || method === 'commit') && armed.skip-- === 0,
    )
    return index < 0 ? undefined : this.#armed.splice(index, 1)[0]?.fault
  }

  async #call(user: StorageUser, method: string, args: unknown[]): Promise<unknown> {
    await user.life.sleep(method === 'commit' ? commitMs : readMs)
    const fault = method === 'close' ? undefined : this.#strike(method)
    if (!fault) return user.call(method, args)
    const { fate } = fault
    user.onFault(fault, method)
    if (fate === 'stalls') return user.life.sleep(stallMs).then(() => user.call(method, args))
    if (fate === 'unanswered' || fate === 'crash-after') await user.call(method, args).catch(() => {})
    if (fate === 'fails' || fate === 'unanswered') throw new LedgerlineError('storage-failed', 'A simulated fault.')
    user.crash()
    return never()
  }

  /** Gives an object with the methods of `shape`. */
  connect<Storage extends object>(shape: Storage, user: StorageUser): Storage {
    return new Proxy(shape, {
      get: (target, method: string) =>
        typeof Reflect.get(target, method) === 'function'
          ? (...args: unknown[]) => this.#call(user, method, args)
          : undefined,
    })
  }
}

export function callMethod(target: object, method: string, args: unknown[]): Promise<unknown> {
  return Reflect.apply(Reflect.get(target, method), target, args)
}
