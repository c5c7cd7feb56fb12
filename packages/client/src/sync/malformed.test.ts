import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { model } from '../../../shared/test/bank.ts'
import { awkwardText, mutation, runs, spoil } from '../../../shared/test/mutations.ts'
import { createWorld } from '../../test/world.ts'

const Name = z.string().regex(/^[^\p{Cc}\p{Cs}]+$/u)
/** What docs/protocol.md says of an event, apart from its place in the log. */
const Content = z.object({
  entity: Name,
  entityKey: Name,
  event: Name,
  data: z.json(),
  eventId: z.guid(),
  appendKey: Name,
  timestamp: z.iso.datetime(),
  actor: Name.optional(),
  schemaVersion: z.int().positive().optional(),
  tags: z.array(Name).optional(),
  metadata: z.record(z.string(), z.json()).optional(),
})
const Contents = z.object({ events: z.array(Content), cursor: z.string() })

function contentsOf(text) {
  try {
    return Contents.parse(JSON.parse(text))
  } catch {
    return undefined
  }
}

/**
 * No device can tell a well-formed event from another, such as with another amount, nor one of the server's cursors
 * from another. Those are lies and not malformed, so the truth is sent in their place.
 */
function malform(text, how) {
  // As UTF-8 carries it.
  const spoilt = spoil(text, how).toWellFormed()
  const [truth, told] = [contentsOf(text), contentsOf(spoilt)]
  const known = truth?.events.map((event) => JSON.stringify(event)) ?? []
  const isLie = told && (told.cursor === '0' || told.events.some((event) => !known.includes(JSON.stringify(event))))
  return isLie ? text : spoilt
}

/** South is behind, and has an append for each ending. */
async function setUp(decides) {
  const world = createWorld(decides ? { model } : {})
  const [north, south] = await world.pair()
  await north.run('withdraw', { amount: 60 })
  await north.store.append('note', 'n', [{ event: 'written', data: 'x', tags: ['t'], metadata: { m: 1 } }], {
    expect: 'new',
  })
  await north.sync()
  const receipts = [
    await south.run('withdraw', { amount: 50 }),
    await south.run('deposit', { amount: 5 }),
    await south.run('empty'),
  ]
  return { world, north, south, receipts }
}

async function expectUnharmed({ world, north, south, receipts }) {
  await south.sync()
  await north.sync()
  const log = await world.log()
  const outcomes = await Promise.all(receipts.map(({ appendKey }) => south.store.outcome(appendKey)))
  expect(outcomes.map(({ status }) => status)).toEqual(['conflict', 'confirmed', 'changed'])
  expect((await world.story()).filter((line) => line.startsWith('south'))).toEqual([
    'south deposited 5',
    'south withdrawn 45',
  ])
  for (const entity of ['account', 'note'])
    expect(await south.store.list(entity)).toEqual(await north.store.list(entity))
  expect(await south.status()).toMatchObject({ sequence: log.length, upgradeNeeded: false, lastError: null })
  await world.close()

  const disk = await south.storage.open({ user: 'south', space: 'default' })
  const { stored } = (await disk.load()).meta
  expect(await disk.readEvents(stored.log, 0)).toMatchObject(log)
}

/** Collects the codes of the errors that the device shows. */
function watchErrors(device, codes) {
  device.store.watchStatus(({ lastError }) => lastError && codes.add(lastError.code))
}

const faults = (fault) => fc.array(fc.option(fault, { freq: 3 }), { minLength: 1, maxLength: 4 })

test('spoilt answers to pulls and pushes leave the ledger true, and sync goes on', async () => {
  const codes = new Set()
  const property = fc.asyncProperty(fc.boolean(), faults(mutation), async (decides, planned) => {
    const [stage, left] = [await setUp(decides), [...planned]]
    watchErrors(stage.south, codes)
    stage.south.proxy = async (_, forward) => {
      const how = left.shift()
      const response = await forward()
      return how ? new Response(malform(await response.text(), how), { status: response.status }) : response
    }
    await stage.south.sync()
    await expectUnharmed(stage)
  })
  await fc.assert(property, runs(150))
  expect([codes.has('bad-answer'), codes.has('internal')]).toEqual([true, false])
})

test('so do failures with any status, headers and body, whether or not the request got through', async () => {
  const problem = JSON.stringify({ status: 409, code: 'diverged', detail: 'The log does not hold the cursor.' })
  const failure = fc.record({
    status: fc.oneof(
      fc.constantFrom(201, 302, 400, 401, 403, 404, 409, 413, 429, 500, 503),
      fc.integer({ min: 305, max: 599 }),
    ),
    retryAfter: fc.oneof(fc.constantFrom('-1', '1e999', 'NaN', 'Wed, 21 Oct 2099 07:28:00 GMT'), fc.string()),
    body: fc.oneof(
      mutation.map((how) => spoil(problem, how)),
      fc.uint8Array(),
    ),
    arrives: fc.boolean(),
  })
  const codes = new Set()
  const property = fc.asyncProperty(fc.boolean(), faults(failure), async (decides, planned) => {
    const [stage, left] = [await setUp(decides), [...planned]]
    watchErrors(stage.south, codes)
    stage.south.proxy = async (_, forward) => {
      const fault = left.shift()
      if (!fault) return undefined
      if (fault.arrives) await forward()
      return new Response(fault.body, { status: fault.status, headers: { 'retry-after': fault.retryAfter } })
    }
    await stage.south.store.resume()
    // Each failure may ask for the longest wait, five minutes.
    await stage.world.clock.until(stage.south.store.sync(), 30 * 60_000)
    stage.south.proxy = undefined
    await expectUnharmed(stage)
  })
  await fc.assert(property, runs(100))
  expect([codes.has('unavailable'), codes.has('internal')]).toEqual([true, false])
})

test('so do spoilt live pages, by WebSocket and by polling', async () => {
  const frame = fc.oneof(
    { weight: 8, arbitrary: mutation },
    fc.record({
      data: fc.oneof(
        fc.uint8Array().map(({ buffer }) => buffer),
        awkwardText,
      ),
    }),
  )
  let spoilt = 0
  const property = fc.asyncProperty(fc.boolean(), faults(frame), async (polls, planned) => {
    const [stage, left] = [await setUp(true), [...planned]]
    const { world, north, south } = stage
    const bend = (text) => {
      const how = text.includes('"events":[{') && left.shift()
      if (how) spoilt++
      return how ? (how.data ?? malform(text, how)) : text
    }
    const { request } = world.server
    await north.store.pause()
    south.sockets = polls ? 'blocked' : 'open'
    south.proxy = async ({ route }, forward) =>
      route === 'poll' ? new Response(bend(await (await forward()).text())) : undefined
    world.server.request = (url, init, env) => {
      const upgrade = (open) =>
        env.ledgerline.upgrade((socket) => open({ ...socket, send: (text) => socket.send(bend(text)) }))
      return request(url, init, env && { ledgerline: { upgrade } })
    }
    await south.sync()
    for (const _ of planned) {
      await world.server.space().append('note', 'n', [{ event: 'written', data: 'y', tags: ['t'] }], { expect: 'any' })
      await world.clock.advance(3000)
    }
    world.server.request = request
    south.proxy = undefined
    await expectUnharmed(stage)
  })
  await fc.assert(property, runs(100))
  expect(spoilt).toBeGreaterThan(100)
})

const inLastEvent = (change) => (page) => ({ events: page.events.with(-1, { ...page.events.at(-1), ...change }) })

test.each([
  ['an ID that is no UUID', inLastEvent({ eventId: 'x' })],
  ['a time that is not ISO 8601', inLastEvent({ timestamp: '1' })],
  ['an empty actor', inLastEvent({ actor: '' })],
  ['a control character in a key', inLastEvent({ entityKey: '\n' })],
  ['a tag that is no text', inLastEvent({ tags: [1] })],
  ['metadata that is no object', inLastEvent({ metadata: [] })],
  ['an empty cursor', () => ({ cursor: '' })],
  ['a cursor that the server cannot read', () => ({ cursor: 'damaged' })],
])('a device gets over a page with %s', async (_, damage) => {
  const stage = await setUp(true)
  stage.south.proxy = async (_, forward) => {
    stage.south.proxy = undefined
    const page = await (await forward()).json()
    return Response.json({ ...page, ...damage(page) })
  }
  await expectUnharmed(stage)
})
