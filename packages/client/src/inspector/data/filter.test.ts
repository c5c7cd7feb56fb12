import { expect, test } from 'vitest'
import { readFilter, searchTextOf } from './filter.ts'
import { jsonChanges } from './json-changes.ts'

const events = [
  { entity: 'account', entityKey: '1', event: 'deposited', actor: 'north', data: { amount: 100 }, tags: ['bank'] },
  { entity: 'account', entityKey: '10', event: 'withdrawn', actor: 'south', data: { amount: 7 } },
  { entity: 'note', entityKey: 'To Do', event: 'written', data: 'see http://a.test (.*)', metadata: { via: 'Phone' } },
].map((event, index) => ({ ...event, sequence: index + 1, eventId: `e${index}-100`, appendKey: `k${index}` }))

test.each([
  ['', [1, 2, 3]],
  ['key: - "', [1, 2, 3]],
  ['100', [1]],
  ['ACCOUNT south', [2]],
  ['key:1', [1, 2]],
  ['key:"1"', [1]],
  ['key:"To Do"', [3]],
  ['key:"to do"', []],
  ['-event:dep entity:acc', [2]],
  ['-actor:north', [2, 3]],
  ['tag:bank', [1]],
  ['id:k1', [2]],
  ['#3', [3]],
  ['phone', [3]],
  ['"amount":7', [2]],
  ['"see http', [3]],
  ['http://a.test', [3]],
  ['(.*)', [3]],
  ['constructor:x', []],
])('the filter %j finds %j', (query, sequences) => {
  const filter = readFilter(query) ?? (() => true)
  expect(events.filter((event) => filter(event, searchTextOf(event))).map(({ sequence }) => sequence)).toEqual(
    sequences,
  )
})

test('the changes between two states are named by path, whatever the keys are', () => {
  const before = { same: { a: 1 }, lines: [1], gone: null, kind: [] }
  const after = JSON.parse('{ "same": { "a": 1 }, "lines": [1, { "b": 2 }], "kind": {}, "__proto__": 1, "a b": 0 }')
  expect([...jsonChanges(before, after)]).toEqual([
    { path: 'lines[1]', before: undefined, after: { b: 2 } },
    { path: 'gone', before: null, after: undefined },
    { path: 'kind', before: [], after: {} },
    { path: '__proto__', before: undefined, after: 1 },
    { path: '["a b"]', before: undefined, after: 0 },
  ])
})
