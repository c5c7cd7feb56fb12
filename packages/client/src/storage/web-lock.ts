/**
 * Takes a Web Lock, and gives the function that releases it. Rejects if `signal` aborts first.
 * Where the platform has no locks (a page served over plain HTTP), it takes none and gives nothing.
 */
export function takeLock(name: string, signal?: AbortSignal): Promise<(() => void) | undefined> {
  return new Promise((resolve, reject) => {
    const locks = globalThis.navigator?.locks
    if (!locks) return resolve(undefined)
    locks.request(name, { signal }, () => new Promise<void>((release) => resolve(release))).catch(reject)
  })
}
