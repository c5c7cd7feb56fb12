import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createWorld, serverMemory } from '../../../client/test/world.ts'
import { model } from '../../../shared/test/bank.ts'
import { id, raw, serve, storages, write } from '../../test/client.ts'
import { deliveryId } from '../../test/delivery-id.ts'
import { webhook } from './webhook.ts'

/** Commits as release 0.1.0 did, with a hexadecimal token. */
const asFirstRelease = (storage) => ({
  ...storage,
  commit: (space, commit) => storage.commit(space, { ...commit, token: crypto.randomUUID().slice(-12) }),
  async close() {},
})

function recorder(options) {
  const keys = []
  return { keys, consumers: { mail: { handle: (_, { key }) => void keys.push(key), ...options } } }
}

test('an append that a device rebases and sends again to a restored server keeps its key', async () => {
  const withdrawals = []
  const handle = ({ eventId }, { key }) => void withdrawals.push({ eventId, key })
  const world = createWorld({ model, consumers: { mail: { handle, filter: { event: 'withdrawn' } } } })
  const [north] = await world.pair()
  await north.run('withdraw', { amount: 10 })
  await north.syncAndPause()
  await world.clock.advance(1000)

  await world.restart({ storage: serverMemory() })
  await world.server.space().execute('account', 'a', 'deposit', { amount: 5 })
  await north.sync()
  await world.clock.advance(1000)
  const [before, after] = withdrawals
  expect([withdrawals.length, after.eventId === before.eventId, after.key]).toEqual([2, false, before.key])
})

test('two spaces that hold one event ID and one append key give two keys', async () => {
  const { keys, consumers } = recorder()
  const { post } = serve({ consumers })
  for (const space of ['one', 'two']) await post({ appends: [raw('k', write('a', null, 1))] }, space)
  await expect.poll(() => keys).toEqual([`mail:${deliveryId('one', 'k', 0)}`, `mail:${deliveryId('two', 'k', 0)}`])
})

describe.each(storages)('in %s', (_, open) => {
  test("an event's place in its append does not depend on pages, partitions or where the consumer starts", async () => {
    const { keys, consumers } = recorder({ partitions: 4 })
    const { server, push } = serve({ storage: open(), consumers })
    const writes = Array.from({ length: 230 }, (_, n) => write(`e${n}`, null, n + 1))
    await push(raw('first', write('a', null, 1000)), raw('long', ...writes))
    const expected = writes.map((_, place) => `mail:${deliveryId('s', 'long', place)}`)
    await expect.poll(() => keys.toSorted()).toEqual([`mail:${deliveryId('s', 'first', 0)}`, ...expected].sort())
    keys.length = 0
    await server.space('s').consumer('mail').reset(229)
    await expect.poll(() => keys.toSorted()).toEqual(expected.slice(-3).sort())
  })

  test('events from before the upgrade keep their keys: when retried, parked, replayed or given to a new consumer', async () => {
    const storage = open()
    const before = serve({ storage: asFirstRelease(storage) })
    await before.push(raw('old', write('a', null, 1, 2)))
    // The space is written to before any consumer has looked at it.
    await serve({ storage: { ...storage, async close() {} } }).push(raw('new', write('a', 2, 3)))
    await before.push(raw('rolled-back', write('a', 3, 4)))

    const keys = []
    const handle = ({ sequence }, { key, attempt }) => {
      keys.push(key)
      if (sequence === 1 && attempt < 3) throw new Error('not yet')
    }
    const consumers = { mail: { handle, maxAttempts: 2, retryDelayMs: 1 } }
    const control = serve({ storage, consumers, log() {} })
      .server.space('s')
      .consumer('mail')
    const [first, ...rest] = [id(1), id(2), deliveryId('s', 'new', 0), id(4)].map((own) => `mail:${own}`)
    await expect.poll(() => keys).toEqual([first, first, ...rest])
    await control.retryParked()
    await expect.poll(() => control.parked()).toEqual([])
    await control.reset(2)
    await expect.poll(() => keys).toEqual([first, first, ...rest, first, ...rest])
  })
})

test("a failure to read an event's key is not held against the event", async () => {
  const storage = serverMemory()
  const failures = [new Error('database is locked')]
  const world = createWorld({ log() {} })
  const { keys, consumers } = recorder({ maxAttempts: 1 })
  const readToken = (...args) => (failures.length > 0 ? Promise.reject(failures.pop()) : storage.readToken(...args))
  await world.restart({ storage: { ...storage, readToken }, consumers })
  await world.push({ appends: [raw('k', write('a', null, 1))] })
  await world.clock.advance(6000)
  const { partitions } = await world.server.space().consumer('mail').status()
  expect([failures, keys.length, partitions]).toEqual([[], 1, [{ sequence: 1, attempts: 0, parked: 0 }]])
})

test("webhook-id is the key less the consumer's name, and the CloudEvent's id on request", async () => {
  const secret = `whsec_${btoa('s'.repeat(32))}`
  const received = { '/plain': [], '/stable': [] }
  const receiver = createServer(async (request, response) => {
    const body = new Webhook(secret).verify(await text(request), request.headers)
    received[request.url].push([request.headers['webhook-id'], body.id, body.eventid])
    response.end()
  })
  await once(receiver.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => receiver.close())
  const url = `http://127.0.0.1:${receiver.address().port}`
  const storage = serverMemory()
  await serve({ storage: asFirstRelease(storage) }).push(raw('old', write('a', null, 1)))
  const consumers = {
    'books:eu': webhook({ url: `${url}/plain`, secret }),
    stable: webhook({ url: `${url}/stable`, secret, cloudEventId: 'webhook' }),
  }
  await serve({ storage, consumers }).push(raw('new', write('a', 1, 2)))
  const later = deliveryId('s', 'new', 0)
  await expect
    .poll(() => received)
    .toEqual({
      '/plain': [
        [id(1), id(1), undefined],
        [later, id(2), undefined],
      ],
      '/stable': [
        [id(1), id(1), id(1)],
        [later, later, id(2)],
      ],
    })
})
