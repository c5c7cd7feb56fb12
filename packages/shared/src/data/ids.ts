export const hexOfByte = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'))
const uuidPattern = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/

/** IDs are compared as text, so only the lower-case spelling is one. */
export function isUuid(value: unknown): value is string {
  return typeof value === 'string' && uuidPattern.test(value)
}

export function formatUuid(bytes: ArrayLike<number>, version: number): string {
  let text = ''
  for (let index = 0; index < 16; index++) {
    let byte = bytes[index] as number
    if (index === 6) byte = (byte & 0x0f) | (version << 4)
    if (index === 8) byte = (byte & 0x3f) | 0x80
    if (index === 4 || index === 6 || index === 8 || index === 10) text += '-'
    text += hexOfByte[byte]
  }
  return text
}

export function randomUuid(): string {
  // Pages served over plain HTTP have getRandomValues but no randomUUID.
  return crypto.randomUUID?.() ?? formatUuid(crypto.getRandomValues(new Uint8Array(16)), 4)
}
