// The benchmarks are trusted for their checks and verdicts, so those must be able to fail.
import { expect, test } from 'vitest'
import { comparisonTables } from '../bench/compare/headlines.ts'
import { checkState, evolve, makeEvents } from '../bench/harness/events.ts'
import { readFlags } from '../bench/harness/flags.ts'
import { Samples } from '../bench/harness/samples.ts'
import { checkResponse } from '../bench/server/writer.ts'

test('a lost, doubled or altered event makes a state wrong', () => {
  const events = makeEvents(0, 6, 'a', 1)
  const check = (applied) => () => checkState([applied.reduce(evolve, undefined)], events)
  expect(check(events.toReversed())).not.toThrow()
  expect(check(events.slice(1))).toThrow('Wrong state')
  expect(check([...events, events[0]])).toThrow('Wrong state')
  expect(check(events.with(5, { ...events[5], title: 'other' }))).toThrow('Wrong state')
})

test('a push counts only if every append committed', () => {
  const answer = (status) => `HTTP/1.1 200 OK\r\n\r\nb\r\n{"results":\r\n19\r\n[{"status":"${status}"}]}\r\n0\r\n\r\n`
  expect(() => checkResponse(answer('committed'), 1)).not.toThrow()
  expect(() => checkResponse(answer('committed'), 2)).toThrow('did not commit')
  expect(() => checkResponse(answer('duplicate'), 1)).toThrow('did not commit')
  expect(() => checkResponse('HTTP/1.1 503 Busy\r\n\r\n{}', 1)).toThrow('503')
})

test('targets are judged by medians, against the best peer of each workload', () => {
  const result = (name, role, ...runs) => {
    const samples = new Samples(name)
    for (const [w1StoredMs, w4Ms] of runs) samples.add({ w1StoredMs, w4Ms })
    return { role, samples }
  }
  const ours = result('Ours', 'ours', [900, 10], [100, 20], [50, 30])
  const others = [result('A', 'peer', [200, 90]), result('B', 'peer', [300, 30]), result('C', 'aside', [1, 1])]
  const tables = comparisonTables([ours, ...others], { events: 1, pending: 1 }, ours.samples)
  expect(tables).toContain('| 100 ms | 200 ms, A | 2× | at least 2× | met |')
  expect(tables).toContain('| 20 ms | 30 ms, B | 1.5× | at least 2× | missed |')
})

test('a bad flag is named, with what it takes', () => {
  const flags = { runs: { default: 3 }, parts: { default: ['a'], choices: ['a', 'b'] } }
  expect(readFlags(flags, ['--parts', 'b,a'])).toEqual({ runs: 3, parts: ['b', 'a'] })
  expect(() => readFlags(flags, ['--runs', '0'])).toThrow('--runs takes a positive whole number')
  expect(() => readFlags(flags, ['--parts', 'c'])).toThrow('--parts takes any of a,b')
  expect(() => readFlags(flags, ['--other'])).toThrow('--other')
})
