import { describe, expect, test, vi } from 'vitest'
import { eventsOfBlocks } from '../../../client/src/storage/blocks.ts'
import { awkwardKeys, awkwardPayloads } from '../../../testing/src/conformance/awkward.ts'
import { raw, serve, statuses, storages, temporaryFile, write } from '../../test/client.ts'
import { sqlite } from '../node/sqlite.ts'
import { memory } from '../storage/memory.ts'

async function readAll(pull, query) {
  const pages = [await pull(query)]
  while (pages.at(-1).more) pages.push(await pull({ ...query, cursor: pages.at(-1).cursor }))
  return pages
}

describe.each(storages)('pages from %s', (_, makeStorage) => {
  const start = (options) => serve({ storage: makeStorage(), ...options })

  test('hold whole appends, and at least one whatever the limit', async () => {
    const { push, pull } = start()
    await push(
      raw('k1', write('a', null, 1, 2, 3)),
      raw('k2', write('b', null, 4)),
      raw('k3', write('c', null, 5)),
      raw('k4', write('d', null, 6)),
      raw('k5', write('e', null, 7), write('f', null, 8)),
    )
    const pages = await readAll(pull, { limit: 2 })
    expect(pages.map((page) => page.events.map((event) => event.data))).toEqual([[1, 2, 3], [4, 5], [6], [7, 8]])
    const { cursor } = pages.at(-1)
    expect(await pull({ cursor })).toEqual({ events: [], cursor, head: 8, more: false })
  })

  test('stay within maxRequestBytes', async () => {
    const { push, pull } = start({ limits: { maxRequestBytes: 4000, maxAppendBytes: 4000 } })
    for (let n = 0; n < 10; n++)
      await push(raw(`k${n}`, { ...write('a', 'any'), events: [{ event: 'written', data: 'é'.repeat(450) }] }))
    const pages = await readAll(pull, {})
    expect(pages.map((page) => page.events.length)).toEqual([3, 3, 3, 1])
    expect(Buffer.byteLength(JSON.stringify(pages[0]))).toBeLessThanOrEqual(4000)
  })

  test('a push with a cursor brings what a stale append missed', async () => {
    const { push, post } = start()
    await push(raw('k1', write('a', null, 1)))
    const answer = await (await post({ cursor: null, appends: [raw('k2', write('a', null, 2))] })).json()
    expect(answer).toMatchObject({ results: [{ status: 'stale' }], events: [{ data: 1 }], head: 1, more: false })
  })

  test('a cursor from another history is diverged, and its push writes nothing', async () => {
    const [old, restored] = [start(), start()]
    await old.push(raw('k1', write('a', null, 1)))
    const { cursor } = await old.pull()
    expect((await restored.get({ cursor })).status).toBe(409)
    await restored.push(raw('k1', write('a', null, 1)))
    const response = await restored.post({ cursor, appends: [raw('k2', write('b', null, 2))] })
    expect([response.status, (await response.json()).code]).toEqual([409, 'diverged'])
    expect(await restored.events()).toHaveLength(1)
  })

  test('a held pull ends with the next commit, when its time is up, or when the server closes', async () => {
    const { push, pull, server } = start()
    expect(await pull({ wait: 0.05 })).toMatchObject({ events: [], head: 0 })
    const held = pull({ wait: 50 })
    await push(raw('k1', write('a', null, 1)))
    const { events, cursor } = await held
    expect(events).toHaveLength(1)
    const last = pull({ wait: 50, cursor })
    await pull()
    await server.close()
    expect(await last).toMatchObject({ events: [], cursor })
  })
})

test('pushes that arrive during a commit share the next one', async () => {
  const storage = memory()
  const { push } = serve({ storage })
  const gate = Promise.withResolvers()
  const { commit } = storage
  const spy = vi.spyOn(storage, 'commit').mockImplementation((...args) => gate.promise.then(() => commit(...args)))
  const pushes = Array.from({ length: 30 }, (_, n) => push(raw(`k${n}`, write(`e${n}`, null, n))))
  await expect.poll(() => spy.mock.calls.length).toBe(1)
  await new Promise(setImmediate)
  gate.resolve()
  expect(new Set(statuses((await Promise.all(pushes)).flat()))).toEqual(new Set(['committed']))
  expect(spy.mock.calls.map(([, { rows }]) => rows.length)).toEqual([1, 29])
})

test('pages in blocks hold the same events, and end at the same places, as plain ones', async () => {
  let now = Date.UTC(2030, 0) - 2
  const { post, pull } = serve({ storage: sqlite(temporaryFile()), runtime: { now: () => now } })
  for (let round = 0; round < 60; round++, now += round < 5 ? 1 : 86_400_499) {
    const text = awkwardKeys[round % awkwardKeys.length]
    const extras = round % 3 || round > 40 ? {} : { schemaVersion: 2, tags: [text], metadata: { text } }
    const events = Array.from({ length: round === 30 ? 1200 : 1 + (round % 7) }, (_, index) => ({
      event: `e%s${text}`.slice(0, 9).toWellFormed(),
      data: index < 7 ? awkwardPayloads[(round + index) % awkwardPayloads.length] : 0,
      ...extras,
    }))
    await post({
      appends: [raw(`${round}"`, { entity: 'note', entityKey: text, previousId: 'any', events })],
      actor: round % 2 ? text : undefined,
    })
  }
  const blockCounts = []
  for (const limit of [50, 77, 1100, 5000]) {
    const pages = await readAll(pull, { limit, format: 'blocks' })
    const listed = pages.map(({ blocks, ...page }) => ({ events: eventsOfBlocks(blocks), ...page }))
    expect(listed).toStrictEqual(await readAll(pull, { limit }))
    blockCounts.push(...pages.map(({ blocks = [] }) => blocks.length))
  }
  expect([Math.min(...blockCounts), Math.max(...blockCounts)]).toEqual([0, 8])
})

test('pages in blocks stay within maxRequestBytes, and a push can ask for them', async () => {
  const limits = { maxRequestBytes: 50_000, maxAppendBytes: 50_000 }
  const { push, post, pull } = serve({ storage: sqlite(temporaryFile()), limits })
  for (let n = 0; n < 10; n++)
    await push(raw(`k${n}`, write(`e${n}`, null, ...Array.from({ length: 60 }, (_, at) => n * 60 + at))))
  const pages = await readAll(pull, { format: 'blocks' })
  for (const page of pages) expect(Buffer.byteLength(JSON.stringify(page))).toBeLessThanOrEqual(50_000)
  expect(pages.flatMap((page) => page.events ?? eventsOfBlocks(page.blocks))).toHaveLength(600)
  const answer = await (await post({ cursor: pages.at(-2).cursor, format: 'blocks', appends: [] })).json()
  expect(answer).toEqual({ results: [], ...pages.at(-1) })
  expect(answer.blocks).toHaveLength(2)
})
