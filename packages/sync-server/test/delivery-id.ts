import { createHash } from 'node:crypto'

/** The recipe of a delivery's ID, apart from the product's code: other systems have stored what it gives. */
export function deliveryId(space, appendKey, place) {
  const bytes = createHash('sha256').update(`["${space}","${appendKey}",${place}]`).digest()
  bytes[6] = 0x80 | (bytes[6] & 0x0f)
  bytes[8] = 0x80 | (bytes[8] & 0x3f)
  return bytes.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}
