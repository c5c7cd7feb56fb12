// What bounds the states that a server holds. That it fits a small heap is tested in a process of its own.
import { systemRuntime } from '@ledgerline/shared'
import { defineEntity, defineModel } from 'ledgerline'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { raw, serve, statuses } from '../../test/client.ts'
import { readOptions } from '../options.ts'
import { memory } from '../storage/memory.ts'
import { Ledger } from './ledger.ts'
import { StateCache } from './state-cache.ts'
import { measure, resize } from './state-size.ts'

const folded = (state) => ({ head: null, version: 0, state })

const page = defineEntity({
  initial: () => ({ text: '' }),
  events: { grown: { data: z.number(), evolve: ({ text }, length) => ({ text: text + 'x'.repeat(length) }) } },
  commands: { copy: { decide: (_, { state }) => [{ event: 'grown', data: 0, metadata: state }] } },
  allowRawAppends: true,
})
const grow = (entityKey, length, previousId = 'any') => ({
  entity: 'page',
  entityKey,
  previousId,
  events: [{ event: 'grown', data: length }],
})
const upTo = (count) => Array.from({ length: count }, (_, index) => index)

/** `beforeCommit` is told how many commits came before. */
function start(beforeCommit = (_) => {}) {
  const storage = memory()
  const commits = []
  const commit = async (space, group) => {
    await beforeCommit(commits.push(group.records.size) - 1)
    return storage.commit(space, group)
  }
  const served = serve({ storage: { ...storage, commit }, model: defineModel({ entities: { page } }), log() {} })
  const lengthOf = async (key) => (await served.server.space('s').get('page', key)).state.text.length
  return { ...served, commits, lengthOf }
}
const largePages = upTo(20).map((n) => raw(`k${n}`, grow(`${n}`, 2_000_000)))

test('a push over large states goes in several commits, with the results of one', async () => {
  const { push, commits, lengthOf } = start()
  const stale = raw('stale', grow('waiting', 1, crypto.randomUUID()))
  const results = await push(
    stale,
    ...largePages,
    largePages[0],
    raw('behind', grow('waiting', 1)),
    raw('last', grow('0', 1)),
  )
  expect(statuses(results)).toEqual(['stale', ...Array(20).fill('committed'), 'duplicate', 'blocked', 'committed'])
  expect(results.flatMap(({ sequence }) => sequence ?? [])).toEqual([...upTo(20).map((n) => n + 1), 1, 21])
  expect([commits.length > 2, await lengthOf('0')]).toEqual([true, 2_000_001])
})

test('if a later commit of a push fails, the push can be sent again and writes nothing twice', async () => {
  const { push, post, events } = start((count) => (count === 1 ? Promise.reject(new Error('down')) : undefined))
  expect((await post({ actor: 'north', appends: largePages })).status).toBe(503)
  expect(new Set(statuses(await push(...largePages)))).toEqual(new Set(['duplicate', 'committed']))
  expect(await events()).toHaveLength(20)
})

test('any number of writes to one state that is too large for every bound go in one commit', async () => {
  const { push, commits, lengthOf } = start()
  await push(raw('first', grow('a', 20_000_000)), ...upTo(100).map((n) => raw(`k${n}`, grow('a', 1))))
  expect([commits, await lengthOf('a')]).toEqual([[101], 20_000_100])
})

test('small commands that decide on large events go in several commits', async () => {
  const { push, commits } = start()
  const copies = upTo(40).map((n) => ({
    appendKey: `k${n}`,
    command: { name: 'page.copy', entityKey: 'a', input: null },
  }))
  expect(new Set(statuses(await push(raw('first', grow('a', 500_000)), ...copies)))).toEqual(new Set(['committed']))
  expect(commits).toHaveLength(2)
})

test('an append over many entities is refused if the last cannot be folded, and is otherwise seen by the next', async () => {
  const { push, lengthOf } = start()
  const many = upTo(30).map((n) => grow(`${n}`, 1))
  const results = await push(raw('bad', ...many, grow('z', -1)), raw('good', ...many), raw('next', grow('29', 1)))
  expect([statuses(results), await lengthOf('29')]).toEqual([['model-error', 'committed', 'committed'], 2])
})

test('ledgers with the same options, as the objects of one isolate are, share maxCachedStateBytes', async () => {
  const model = defineModel({ entities: { page } })
  const config = readOptions({ model, allowAnonymous: true, maxCachedStateBytes: 100_000 }, systemRuntime)
  const refolded = []
  const [one, two] = ['one', 'two'].map((space) => {
    const stored = memory()
    const readEvents = (...args) => stored.readEvents(...args).finally(() => refolded.push(space))
    const ledger = new Ledger({ ...config, storage: { ...stored, readEvents }, writesCaches: true }, () => {})
    return (length) =>
      ledger.push(space, undefined, JSON.stringify({ appends: [raw(crypto.randomUUID(), grow('a', length))] }))
  })
  for (const write of [one, two, one, two]) await write(10_000)
  expect(refolded).toEqual([])
  for (const write of [one, two]) await write(20_000)
  expect(refolded).toEqual(['two'])
})

test('a growing list is measured at a constant cost for each append, and its size stays close', () => {
  let reads = 0
  const item = {
    get text() {
      reads++
      return 'twenty characters...'
    },
  }
  const items = []
  let sized = measure(folded({ items }))
  for (const _ of upTo(20_000)) {
    items.push(item)
    sized = resize(sized, folded({ items }), 30)
  }
  expect(reads / 20_000).toBeLessThan(32)
  expect(sized.bytes / measure(folded({ items })).bytes).toBeCloseTo(1, 1)
})

test('a state that is deeper than the stack, or shares its parts without end, is measured', () => {
  const deep = upTo(100_000).reduce((previous) => ({ previous }), null)
  const shared = upTo(60).reduce((half) => [half, half], null)
  for (const state of [deep, shared]) expect(measure(folded(state)).bytes).toBeGreaterThan(5_000_000)
})

test('the cache drops the least recently used by size, and keeps the last state whatever its size', () => {
  const cache = new StateCache(100_000)
  const put = (key, length) => cache.set(key, measure(folded('x'.repeat(length))))
  const held = () => [...'abcde'].filter((key) => cache.get(key)).join('')
  for (const key of 'abcc') put(key, 13_000)
  cache.get('a')
  put('d', 13_000)
  expect(held()).toBe('acd')
  put('e', 1_000_000)
  expect(held()).toBe('e')
})
