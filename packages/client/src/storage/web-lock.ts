import { storeLocked } from './contract.ts'

/** Long enough for the worker of a page that is reloading to let go. */
const lockWaitMs = 3000

/**
 * Takes a Web Lock, and gives the function that releases it. Rejects if the options' signal aborts first.
 * Gives nothing if `ifAvailable` finds it taken, or the platform has no locks (a page served over plain HTTP).
 */
export function takeLock(
  name: string,
  options: LockOptions = {},
  onStolen?: () => void,
): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    const locks = globalThis.navigator?.locks
    if (!locks) return resolve(undefined)
    let isHeld = false
    const hold = (lock: Lock | null): unknown => {
      isHeld = lock !== null
      return lock ? new Promise<void>(resolve) : resolve(undefined)
    }
    locks.request(name, options, hold).catch((cause) => (isHeld ? onStolen?.() : reject(cause)))
  })
}

/** Takes the lock on some stored data, or rejects with `store-locked`. Steal it only where writes are fenced. */
export function lockStore(
  name: string,
  steal = false,
  waitMs = lockWaitMs,
  onStolen?: () => void,
): Promise<(() => void) | undefined> {
  return takeLock(name, steal ? { steal } : { signal: AbortSignal.timeout(waitMs) }, onStolen).catch((cause: Error) => {
    throw cause.name === 'SecurityError' ? cause : storeLocked()
  })
}
