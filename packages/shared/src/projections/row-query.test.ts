import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { readQuery, readTests } from '../calls/list-query.ts'
import { entryOf } from './index-keys.ts'
import { readRowQuery } from './row-query.ts'

const projection = { indexes: [[], ['x'], ['y', 'x'], ['z', 'y', 'x']] }
const long = 'a'.repeat(47)
const texts = ['', ' ', '!', '"', 'a', 'a ', 'a!', 'a~', '}', '~', '\0', 'é', '\ud800', '\uffff', '😀']
const text = fc.oneof(
  fc.constantFrom(...texts),
  fc.constantFrom(...texts).map((end) => `${long}${end}`),
  fc.constantFrom('b', 'c').map((end) => `${long}a${end}`),
)
const numbers = fc.constantFrom(0, 1, -1, 2, 0.5, -0.5, 1e300, -1e300, 5e-324, -5e-324)
const value = fc.oneof(text, numbers, fc.constantFrom(null, true, false, [1], [2]))
const fields = (of) => fc.record({ x: of, y: of, z: of }, { requiredKeys: [] })
const condition = (of) =>
  fc.oneof(
    of,
    fc.dictionary(fc.constantFrom('eq', 'ne', 'gt', 'gte', 'lt', 'lte'), of, { maxKeys: 2 }),
    fc.record({ in: fc.array(of, { maxLength: 3 }) }),
  )

function run(rows, options, place = 0) {
  const query = readRowQuery(projection, options).at(place)
  const entries = rows
    .map((row) => [entryOf(projection.indexes[query.index], row.key, row.value), row])
    .filter(([entry]) => entry >= query.min && entry <= query.max)
    .sort(([left], [right]) => (left < right === !query.backward ? -1 : 1))
  let read = 0
  const found = query.take(entries.values().map((entry) => ++read && entry)).rows
  return { found, read, index: query.index }
}

test('whichever index a query takes, it gives what filtering and sorting every row gives', async () => {
  // Rows and queries draw on a few values, so that they meet.
  const story = fc.array(value, { minLength: 1, maxLength: 5 }).chain((pool) => {
    const some = fc.constantFrom(...pool)
    return fc.tuple(
      fc.uniqueArray(fc.record({ key: text, value: fields(some) }), { selector: ({ key }) => key, size: 'medium' }),
      fc.record(
        {
          key: fc.oneof(fc.constant({}), fc.constant({}), condition(text)),
          where: fc.dictionary(fc.constantFrom('x', 'y', 'z'), condition(some), { maxKeys: 2 }),
          orderBy: fc.dictionary(fc.constantFrom('x', 'y', 'z'), fc.constantFrom('asc', 'desc')),
          offset: fc.nat(2),
          limit: fc.nat(4),
        },
        { requiredKeys: ['key', 'limit'] },
      ),
    )
  })
  const holds = ([rows, { key, ...options }]) => {
    const plain = readQuery(
      options,
      (row) => row.value,
      () => '',
    )
    const matching = rows.filter((row) => plain.matches(row) && readTests({ key }).every(({ holds }) => holds(row.key)))
    const isDescending = Object.values(options.orderBy ?? {})[0] === 'desc'
    matching.sort((left, right) => (left.key < right.key === isDescending ? 1 : -1))
    const expected = plain.window(matching.sort(plain.compare))
    for (const place of [0, -1]) expect(run(rows, { key, ...options }, place).found).toEqual(expected)
  }
  await fc.assert(fc.property(story, holds), { seed: 5, numRuns: Number(process.env.RUNS ?? 1500) })
})

test.each([
  [{ limit: 3 }, 0, 4],
  [{ key: 'k500' }, 0, 1],
  [{ key: { gt: 'k500' }, limit: 2 }, 0, 4],
  [{ orderBy: { x: 'desc' }, limit: 3 }, 1, 4],
  [{ where: { x: { gte: 10, lte: 19 } } }, 1, 10],
  [{ where: { y: 1 }, orderBy: 'x', offset: 2, limit: 3 }, 2, 6],
  [{ where: { y: 1, z: 'same' }, orderBy: { x: 'desc' }, limit: 1 }, 3, 2],
  [{ orderBy: { z: 'desc', y: 'desc', x: 'desc' }, limit: 1 }, 3, 2],
  [{ orderBy: 'unindexed', limit: 1 }, 0, 1000],
])('of 1,000 rows, %j takes index %i and reads %i', (options, index, read) => {
  const rows = Array.from({ length: 1000 }, (_, x) => ({ key: `k${x}`, value: { x, y: x % 2, z: 'same' } }))
  expect(run(rows, options)).toMatchObject({ index, read })
})

test('a query whose narrowest index lacks its order has a second plan, which stops at the limit', () => {
  const rows = Array.from({ length: 1000 }, (_, x) => ({ key: `k${x}`, value: { x: 0, y: 1 } }))
  const options = { where: { y: 1 }, key: { gt: 'k5' }, limit: 1 }
  expect([run(rows, options), run(rows, options, 1)]).toMatchObject([
    { index: 2, read: 1000 },
    { index: 0, read: 3 },
  ])
  expect(run(rows, { orderBy: { x: 'desc' }, limit: 1 })).toMatchObject({ found: [{ key: 'k999' }], read: 2 })
})
