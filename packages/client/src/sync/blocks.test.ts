import { expect, test } from 'vitest'
import { eventsOfBlocks, toSegments } from '../storage/blocks.ts'
import { readObject, readPage } from './answers.ts'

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

const line = JSON.stringify(block)
const parse = (lines) =>
  readPage(readObject(`{"blocks":[${lines}],"cursor":"c","head":2,"more":false}`), { sequence: 0, cursor: null }).events
const restore = (segments) => eventsOfBlocks(segments.map(([, text]) => JSON.parse(text)))

test('a block on a line of its own is stored as it came, unless it is too long or only a part of it is new', () => {
  const events = parse(`\n${line}\n`)
  expect(toSegments(events, 200, 1000)).toEqual([[2, line]])
  for (const [from, to, maxCount, maxChars] of [
    [0, 1, 200, 1000],
    [1, 2, 200, 1000],
    [0, 2, 1, 1000],
    [0, 2, 200, 10],
  ]) {
    const part = events.slice(from, to)
    const segments = toSegments(part, maxCount, maxChars)
    expect([segments.map(([count]) => count), restore(segments)]).toStrictEqual([part.map(() => 1), part])
  }
})

test.each([line, `\n${JSON.stringify(block, null, 1)}\n`, `\r\n${line}\r\n`, `\n${line}`, `\n${line}\n\n`])(
  'blocks that are laid out otherwise give the same events (%#)',
  (lines) => expect(restore(toSegments(parse(lines), 200, 1000))).toStrictEqual(read([block]).events),
)

test('a field named __proto__ changes no prototype, in a plain page or in a block', () => {
  const odd = (value) => JSON.parse(`{"__proto__":${JSON.stringify(value)}}`)
  const { events } = read([block])
  const stored = restore(
    toSegments(
      events.map((event) => ({ ...event, ...odd({ tags: ['x'] }) })),
      200,
      1000,
    ),
  )
  expect([stored, stored[0].tags, {}[0]]).toStrictEqual([events, undefined, undefined])
})
