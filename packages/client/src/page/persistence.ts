import type { StorageInfo } from '../results.ts'

let hasAsked = false

/** Asks once for each page, and does not wait: Firefox puts the question to the user. */
export function askToPersist(): void {
  if (!hasAsked) globalThis.navigator?.storage?.persist?.().catch(() => {})
  hasAsked = true
}

export async function readStorageInfo(): Promise<StorageInfo> {
  const storage = globalThis.navigator?.storage
  const [persisted, estimate] = await Promise.all([
    storage?.persisted?.().catch(() => null),
    storage?.estimate?.().catch(() => null),
  ])
  return { persisted: persisted ?? null, usageBytes: estimate?.usage ?? null, quotaBytes: estimate?.quota ?? null }
}
