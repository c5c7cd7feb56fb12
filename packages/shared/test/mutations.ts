// Ways to spoil a valid message, for property tests on both sides of the wire.
import * as fc from 'fast-check'

/** `RUNS=100` plays a hundred times as many cases, and `SEED` plays other ones. */
export const runs = (count) => ({
  numRuns: count * Number(process.env.RUNS ?? 1),
  seed: Number(process.env.SEED ?? 6),
})

export const awkwardText = fc.oneof(
  fc.constantFrom(
    '',
    ' ',
    '0',
    '-1',
    '1e999',
    '9'.repeat(30),
    '\0',
    '\n',
    '\ud800',
    '%',
    '..',
    '$all',
    'x'.repeat(300),
  ),
  fc.constantFrom('__proto__', 'constructor', 'toString', 'any', 'null', '+275760-09-13T00:00:00.001Z'),
  fc.string({ unit: 'binary', maxLength: 12 }),
)

const awkwardValue = fc.oneof(
  fc.constantFrom(null, true, false, 0, -1, 1, 1.5, 2 ** 31, 2 ** 53 - 1, 2 ** 53, 1e308, [], {}, [null], [[]]),
  fc.constant({ toString: null, valueOf: null, length: 1 }),
  awkwardText,
  fc.jsonValue({ maxDepth: 2 }),
)

const placesIn = (node) =>
  node && typeof node === 'object' ? Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])]) : []

const edits = {
  replace: (node, key, value) => put(node, key, value),
  remove: (node, key) => (Array.isArray(node) ? node.splice(key, 1) : delete node[key]),
  repeat: (node, key) => (Array.isArray(node) ? node.splice(key, 0, node[key]) : put(node, '__proto__', node[key])),
  wrap: (node, key) => put(node, key, [node[key]]),
  reverse: (node) => Array.isArray(node) && node.reverse(),
  nudge: (node, key) => put(node, key, typeof node[key] === 'number' ? node[key] + 1 : `${JSON.stringify(node[key])}`),
  borrow: (node, key, _, other) => put(node, key, other),
}

function put(node, key, value) {
  return Object.defineProperty(node, key, {
    value: structuredClone(value),
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

/** Not biased to small numbers, so that every field gets its turn. */
const pick = fc.noBias(fc.nat(9999))
const edit = fc.record({
  kind: fc.constantFrom('replace', 'replace', 'replace', ...Object.keys(edits)),
  at: pick,
  from: pick,
  value: awkwardValue,
})

/** Plain data, so that a failure prints and shrinks. `spoil` applies it. */
export const mutation = fc.oneof(
  { weight: 8, arbitrary: fc.record({ steps: fc.array(edit, { minLength: 1, maxLength: 2 }) }) },
  { weight: 1, arbitrary: fc.record({ cutAt: pick, cutChars: pick, insert: awkwardText }) },
  { weight: 1, arbitrary: fc.record({ noise: fc.oneof(fc.json(), awkwardText) }) },
)

/** Takes JSON text, and gives other text. */
export function spoil(text, { steps, cutAt, cutChars, insert, noise }) {
  if (noise !== undefined) return noise
  if (!steps) return text.slice(0, cutAt % text.length) + insert + text.slice((cutAt % text.length) + (cutChars % 40))
  const root = { message: JSON.parse(text) }
  for (const { kind, at, from, value } of steps) {
    const places = placesIn(root)
    if (places.length === 0) break
    const [donor, donorKey] = places[from % places.length]
    edits[kind](...places[at % places.length], value, donor[donorKey])
  }
  return JSON.stringify(root.message) ?? ''
}
