// Apart from ids.ts, so that a page, which only mints IDs, does not load the hash.
import { formatUuid, hexOfByte } from './ids.ts'
import { sha256 } from './sha256.ts'

export function sha256Hex(text: string): string {
  let hex = ''
  for (const byte of sha256(text)) hex += hexOfByte[byte]
  return hex
}

/**
 * The ID that a command's `id()` gives on its nth call. Devices and servers of different releases
 * must agree on it, so the recipe never changes.
 */
export function derivedUuid(appendKey: string, nth: number): string {
  return formatUuid(sha256(`${nth}:${appendKey}`), 8)
}
