// Apart from ids.ts, so that a page, which only mints IDs, does not load the hash.
import { sha256 } from '@noble/hashes/sha2.js'
import { formatUuid, hexOfByte } from './ids.ts'

function digest(text: string): Uint8Array {
  return sha256(new TextEncoder().encode(text))
}

export function sha256Hex(text: string): string {
  let hex = ''
  for (const byte of digest(text)) hex += hexOfByte[byte]
  return hex
}

/**
 * The ID that a command's `id()` gives on its nth call. Devices and servers of different releases
 * must agree on it, so the recipe never changes.
 */
export function derivedUuid(appendKey: string, nth: number): string {
  return formatUuid(digest(`${nth}:${appendKey}`), 8)
}
