import { takeLock } from '../storage/web-lock.ts'

/** Over HTTP/1.1 a browser has six connections to a host, for all tabs. Pushes and the app itself need the rest. */
const maxWaitingPulls = 2

/** Reserves one of the connections that may wait on a host. Gives nothing if all are taken. */
export async function reserveConnection(url: string): Promise<(() => void) | undefined> {
  const isBrowser = 'document' in globalThis || 'importScripts' in globalThis
  if (!isBrowser) return () => {}
  for (let slot = 0; slot < maxWaitingPulls; slot++) {
    const release = await takeLock(`ledgerline-poll:${slot}:${new URL(url).host}`, { ifAvailable: true })
    if (release) return release
  }
  return undefined
}
