import { expect, test } from 'vitest'
import { compareFold } from './fold-record.ts'
import { FoldRecorder } from './fold-recorder.ts'

const foldOf = (run = ({ data }) => data, source = 'text') => ({ definition: 'model', source, run })
const eventOf = (data, event = 'changed') => ({ entity: 'thing', entityKey: 'a', event, data })
const stored = (recorder) => JSON.parse(JSON.stringify(recorder.record()))

function recordOf(events, given = null, isFailure = false) {
  const recorder = new FoldRecorder(foldOf())
  for (const event of events) recorder.offer(event, given, isFailure)
  return stored(recorder)
}

const usual = (at) => ({
  id: `id ${at}`,
  currency: 'EUR',
  rank: [5, -5, 1, 2, 3, 4, -1, -2, -3][at % 9],
  lines: [{ count: 1 + (at % 9) }],
})

test.each([
  ['a rare value', { currency: 'JPY' }],
  ['a field that the others lack', { discount: 0 }],
  ['a null', { id: null }],
  ['a null among many numbers', { rank: null }],
  ['a zero among many numbers', { rank: 0 }],
  ['no field where the others have one', { currency: undefined }],
  ['an empty list', { lines: [] }],
  ['the least number, within a list', { lines: [{ count: 3 }, { count: -1 }] }],
  ['the longest text', { id: 'x'.repeat(50) }],
])('one event in 2,000 is a sample if it has %s, and stays one through saves', (_, odd) => {
  const events = Array.from({ length: 2000 }, (_, at) =>
    eventOf(JSON.parse(JSON.stringify({ ...usual(at), ...(at === 700 && odd) }))),
  )
  const recorder = new FoldRecorder(foldOf(), recordOf(events.slice(0, 1000)))
  for (const event of events.slice(1000)) recorder.offer(event, null)
  const record = stored(recorder)
  const oddText = JSON.stringify(events[700].data)
  const changed = foldOf(({ data }) => (JSON.stringify(data) === oddText ? 0 : data))
  expect([compareFold(foldOf(), record), compareFold(changed, record)]).toEqual(['same', 'changed'])
  expect(record.samples.length).toBeLessThan(20)
})

test('other text with the same results is unsure, and another definition, or no record, is a change', () => {
  const record = recordOf([eventOf(1)])
  expect([
    compareFold(foldOf(undefined, 'minified'), record),
    compareFold({ ...foldOf(), definition: 'other' }, record),
    compareFold(foldOf(), undefined),
  ]).toEqual(['unsure', 'changed', 'changed'])
})

test('a record is bounded, and covers each type before it holds a second sample of one', () => {
  const events = Array.from({ length: 20_000 }, (_, at) => eventOf({ [`key ${at}`]: at }, `type ${at % 200}`))
  const { samples } = recordOf(events, 'x'.repeat(9000))
  expect(new Set(samples.map(({ event }) => event.event)).size).toBe(200)
  expect(samples.reduce((sum, { chars }) => sum + chars, 0)).toBeLessThanOrEqual(2_000_000)
})

test('a failure that is too large to keep leaves the cache unsure for good', () => {
  const record = recordOf([eventOf(1)], 'x'.repeat(2_000_000), true)
  const later = stored(new FoldRecorder(foldOf(), record))
  expect([record.samples, compareFold(foldOf(), record), compareFold(foldOf(), later)]).toEqual([
    [],
    'unsure',
    'unsure',
  ])
})
