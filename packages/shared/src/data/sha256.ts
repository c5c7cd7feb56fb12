// SHA-256 as in FIPS 180-4. WebCrypto's is asynchronous, which `decide` cannot wait for, and a library's is four times
// this size in a worker. It names and checks data, and guards no secret.

const primes: number[] = []
/** The first 32 bits after the point, of a root of each of the first primes. */
function rootFractions(count: number, root: (prime: number) => number): Int32Array {
  for (let number = 2; primes.length < count; number++) if (primes.every((prime) => number % prime)) primes.push(number)
  return Int32Array.from(primes.slice(0, count), (prime) => (root(prime) % 1) * 2 ** 32)
}

const roundConstants = /* @__PURE__ */ rootFractions(64, Math.cbrt)
const firstState = /* @__PURE__ */ rootFractions(8, Math.sqrt)
const state = /* @__PURE__ */ new Int32Array(8)
const words = /* @__PURE__ */ new Int32Array(64)
const encoder = /* @__PURE__ */ new TextEncoder()
/** Serves short texts, which are nearly all. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(4096))

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits))
const at = (list: Int32Array, index: number): number => list[index] as number

function compress(view: DataView, offset: number): void {
  let a = at(state, 0)
  let b = at(state, 1)
  let c = at(state, 2)
  let d = at(state, 3)
  let e = at(state, 4)
  let f = at(state, 5)
  let g = at(state, 6)
  let h = at(state, 7)
  for (let round = 0; round < 64; round++) {
    if (round < 16) words[round] = view.getInt32(offset + round * 4)
    else {
      const far = at(words, round - 15)
      const near = at(words, round - 2)
      const mixed =
        (rotate(far, 7) ^ rotate(far, 18) ^ (far >>> 3)) + (rotate(near, 17) ^ rotate(near, 19) ^ (near >>> 10))
      words[round] = mixed + at(words, round - 16) + at(words, round - 7)
    }
    const chosen = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g))
    const sum = (h + chosen + at(roundConstants, round) + at(words, round)) | 0
    const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (a & c) ^ (b & c))
    h = g
    g = f
    f = e
    e = (d + sum) | 0
    d = c
    c = b
    b = a
    a = (sum + majority) | 0
  }
  const sums = [a, b, c, d, e, f, g, h]
  for (let index = 0; index < 8; index++) state[index] = at(state, index) + (sums[index] as number)
}

/** The digest of a text's UTF-8. */
export function sha256(text: string): number[] {
  const room = text.length * 3 + 72
  const view = room > scratch.byteLength ? new DataView(new ArrayBuffer(room)) : scratch
  const bytes = new Uint8Array(view.buffer)
  const { written } = encoder.encodeInto(text, bytes)
  const end = Math.ceil((written + 9) / 64) * 64
  bytes.fill(0, written, end)[written] = 0x80
  view.setUint32(end - 8, written / 2 ** 29)
  view.setUint32(end - 4, written * 8)
  state.set(firstState)
  for (let offset = 0; offset < end; offset += 64) compress(view, offset)
  const digest: number[] = []
  for (const word of state) digest.push(word >>> 24, (word >>> 16) & 0xff, (word >>> 8) & 0xff, word & 0xff)
  return digest
}
