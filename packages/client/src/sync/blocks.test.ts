import { expect, test } from 'vitest'
import { readPage } from './answers.ts'

const ids = [1, 2].map((n) => `00000000-0000-4000-8000-00000000000${n}`)
const block = {
  sequence: [1, 2],
  entity: ['note', 'note'],
  entityKey: ['a', 'a'],
  version: [1, 2],
  event: ['written', 'written'],
  data: [null, { text: 'x' }],
  eventId: ids,
  previousId: [null, ids[0]],
  appendKey: ['k', 'k'],
  timestamp: [0, 1500],
  actor: [null, 'north'],
}
const read = (blocks) => readPage({ blocks, cursor: 'c', head: 2, more: false }, { sequence: 0, cursor: null })

test('a null in a block is an absent value in the optional columns alone', () => {
  const same = { entity: 'note', entityKey: 'a', event: 'written', appendKey: 'k' }
  const [first, second] = [
    { sequence: 1, version: 1, data: null, eventId: ids[0], previousId: null, timestamp: '1970-01-01T00:00:00.000Z' },
    { sequence: 2, version: 2, data: { text: 'x' }, eventId: ids[1], previousId: ids[0], actor: 'north' },
  ]
  expect(read([block]).events).toStrictEqual([
    { ...same, ...first },
    { ...same, ...second, timestamp: '1970-01-01T00:00:01.500Z' },
  ])
})

test.each([
  ['no list', block],
  ['a null', [null]],
  ['a short column', [{ ...block, actor: ['north'] }]],
  ['a column that is text', [{ ...block, entityKey: 'aa' }]],
  ['times that are other text', [{ ...block, timestamp: ['0', '1'] }]],
  ['a time that no date has', [{ ...block, timestamp: [0, 1e16] }]],
  ['a gap', [{ ...block, sequence: [1, 3] }]],
  ...Object.keys(block)
    .filter((field) => field !== 'actor')
    .map((field) => [`no ${field}`, [{ ...block, [field]: undefined }]]),
])('blocks with %s are a bad answer', (_, blocks) => {
  expect(() => read(JSON.parse(JSON.stringify(blocks)))).toThrow(expect.objectContaining({ code: 'bad-answer' }))
})
