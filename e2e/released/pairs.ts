import type { BrowserStorage } from './devices.ts'
import type { databases } from './servers.ts'

/** A device's store is of use only with the log that it followed, so a release's stores are kept in pairs. */
export interface Pair {
  readonly device: 'sqlite' | BrowserStorage
  readonly server: keyof typeof databases
}

/** The exports are made from this one. */
export const sqlitePair: Pair = { device: 'sqlite', server: 'sqlite' }

export const pairs: readonly Pair[] = [
  sqlitePair,
  { device: 'sqlite', server: 'postgres' },
  { device: 'sqlite', server: 'durable-object' },
  { device: 'indexed-db', server: 'sqlite' },
  { device: 'pglite', server: 'sqlite' },
  { device: 'pglite-without-opfs', server: 'sqlite' },
]

export const nameOf = ({ device, server }: Pair): string => `${device}-with-${server}`
