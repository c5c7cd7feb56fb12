import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { Webhook } from 'standardwebhooks'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createClock } from '../../../client/test/clock.ts'
import { model } from '../../../shared/test/bank.ts'
import { model as evolved, oldEvents } from '../../../shared/test/evolved.ts'
import { serve, temporaryFile } from '../../test/client.ts'
import { deliveryId } from '../../test/delivery-id.ts'
import { AlarmRunner } from '../cloudflare/alarm-runner.ts'
import { sqlite } from '../node/sqlite.ts'
import { readOptions } from '../options.ts'
import { memory } from '../storage/memory.ts'
import { webhook } from './webhook.ts'

/** Servers on one storage and one virtual clock. */
function cluster() {
  const clock = createClock()
  const storage = memory()
  const start = (mail, changes) =>
    serve({ storage, model, runtime: clock.runtime, log() {}, consumers: mail && { mail }, ...changes }).server
  const writer = start()
  const deposit = (amount, key = 'a', space = 'default') =>
    writer.space(space).execute('account', key, 'deposit', { amount })
  return { clock, storage, start, deposit }
}

const amountsOf = (handle) => handle.mock.calls.map(([{ data }]) => data.amount)

test('a consumer gets what was there and what comes, from any process, and goes on from its checkpoint', async () => {
  const { clock, start, deposit } = cluster()
  const handle = vi.fn()
  const mail = { handle, filter: { event: 'deposited' }, spaces: (space) => space !== 'private' }
  await deposit(1)
  await deposit(9, 'a', 'private')
  const first = start(mail)
  await clock.advance(1)
  await first.space().execute('account', 'a', 'empty')
  await first.space().execute('account', 'a', 'deposit', { amount: 2 })
  await clock.flush()
  expect(amountsOf(handle)).toEqual([1, 2])
  await deposit(3, 'a', 'other')
  await clock.advance(1000)
  await first.close()
  await deposit(4)
  const second = start(mail)
  await clock.advance(1000)
  expect(handle.mock.calls.map(([{ data }, { space }]) => `${data.amount} ${space}`)).toEqual([
    '1 default',
    '2 default',
    '3 other',
    '4 default',
  ])
  expect(await second.space().consumer('mail').status()).toEqual({
    head: 4,
    partitions: [{ sequence: 4, attempts: 0, parked: 0 }],
  })
  await second.close()
  expect(clock.timers.size).toBe(0)
})

test('a failing event is tried with back-off, holds up its partition, is parked, and can be tried again', async () => {
  const { clock, start, deposit } = cluster()
  const tries = []
  let isBroken = true
  const handle = ({ data }, { attempt }) => {
    tries.push({ amount: data.amount, attempt, atMs: clock.runtime.now() })
    if (data.amount === 1 && isBroken) throw new Error(`no ${attempt}`)
  }
  const control = start({ handle, maxAttempts: 4 }).space().consumer('mail')
  for (const amount of [1, 2]) await deposit(amount)
  await clock.advance(400)
  expect((await control.status()).partitions).toEqual([{ sequence: 0, attempts: 1, error: 'no 1', parked: 0 }])
  await clock.advance(10_000)
  expect(tries.map(({ amount, attempt }) => `${amount}/${attempt}`)).toEqual(['1/1', '1/2', '1/3', '1/4', '2/1'])
  for (const [index, ceiling] of [1000, 2000, 4000].entries()) {
    expect((tries[index + 1].atMs - tries[index].atMs) / ceiling).toSatisfy((share) => share >= 0.5 && share <= 1)
  }

  await control.retryParked()
  await clock.advance(10_000)
  expect(await control.parked()).toEqual([{ sequence: 1, eventId: expect.any(String), attempts: 5, error: 'no 5' }])
  isBroken = false
  await control.retryParked()
  await clock.advance(1)
  expect([await control.parked(), (await control.status()).partitions, tries.length]).toEqual([
    [],
    [{ sequence: 2, attempts: 0, parked: 0 }],
    7,
  ])
})

test('three processes share the partitions: each has one at a time, and each entity keeps its order', async () => {
  const { clock, start, deposit } = cluster()
  const inHand = new Set()
  const seen = []
  let mostAtOnce = 0
  const handle = async ({ entityKey, version }) => {
    seen.push([entityKey, version, inHand.has(entityKey)])
    mostAtOnce = Math.max(mostAtOnce, inHand.add(entityKey).size)
    await clock.sleep(700)
    inHand.delete(entityKey)
  }
  for (let count = 0; count < 3; count++) start({ handle, partitions: 4 })
  const keys = [...'abcdefghijkl']
  for (let round = 0; round < 5; round++) for (const key of keys) await deposit(1, key)
  await clock.advance(120_000)
  for (const key of keys)
    expect(seen.filter(([of]) => of === key)).toEqual([1, 2, 3, 4, 5].map((version) => [key, version, false]))
  expect(mostAtOnce).toBe(4)
})

test('when a process dies with an event in hand, another takes it once the lease has run out', async () => {
  const { clock, start, deposit } = cluster()
  await deposit(1)
  const frozen = createClock()
  const dead = start({ handle: () => frozen.sleep(1) }, { runtime: frozen.runtime })
  await frozen.advance(0)
  const handle = vi.fn()
  const control = start({ handle }).space().consumer('mail')
  await clock.advance(39_000)
  expect(handle).not.toHaveBeenCalled()
  await clock.advance(2000)
  await deposit(2)
  await clock.advance(1000)

  // The first comes back, and must not move the checkpoint back.
  await frozen.until(dead.close())
  expect([amountsOf(handle), (await control.status()).partitions[0].sequence]).toEqual([[1, 2], 2])
})

test('a handler that hangs is told to stop and counts as failed; one cut short by a shutdown does not', async () => {
  const { clock, start, deposit } = cluster()
  const handle = vi.fn((_, { signal }) => once(signal, 'abort').then(() => signal.throwIfAborted()))
  const server = start({ handle, timeoutMs: 5000 })
  await deposit(1)
  await clock.advance(7000)
  await server.close()
  const next = vi.fn()
  start({ handle: next })
  await clock.advance(1)
  expect([handle.mock.calls.map(([, { signal }]) => signal.aborted), next.mock.lastCall[1].attempt]).toEqual([
    [true, true],
    2,
  ])
})

test('a reset replays from a sequence, and is what a new number of partitions needs', async () => {
  const { clock, start, deposit } = cluster()
  const handle = vi.fn()
  const before = start({ handle, partitions: 3 })
  for (const amount of [1, 2, 3]) await deposit(amount)
  await clock.advance(1)
  await before.close()
  const control = start({ handle, partitions: 2 }).space().consumer('mail')
  await deposit(4)
  await clock.advance(10_000)
  await expect(control.status()).rejects.toThrow('ran with 3 partitions here. Reset it to use 2.')
  await control.reset(3)
  await clock.advance(1)
  expect(amountsOf(handle)).toEqual([1, 2, 3, 3, 4])
})

test('while a reset to more partitions is under way, none of them starts from the beginning', async () => {
  const { clock, storage, start, deposit } = cluster()
  const before = start({ handle() {} })
  for (const key of 'abcdefgh') await deposit(1, key)
  await clock.advance(1)
  await before.close()
  const handle = vi.fn()
  const slow = { ...storage, writeRows: (...args) => clock.sleep(600).then(() => storage.writeRows(...args)) }
  const server = start({ handle, partitions: 8 }, { storage: slow })
  const resetting = server.space().consumer('mail').reset(9)
  await clock.advance(700)
  await server.space().execute('account', 'a', 'deposit', { amount: 2 })
  await clock.until(resetting)
  await clock.advance(10_000)
  expect(amountsOf(handle)).toEqual([2])
})

test('slow storage still lets events through, and its failure is not held against an event', async () => {
  const { clock, storage, start, deposit } = cluster()
  await deposit(1)
  const handle = vi.fn(
    () => handle.mock.calls.length === 1 && writeRows.mockRejectedValueOnce(new Error('database is locked')) && 0,
  )
  const writeRows = vi.fn(storage.writeRows)
  const readEvents = (...args) => clock.sleep(6000).then(() => storage.readEvents(...args))
  const control = start({ handle, maxAttempts: 1 }, { storage: { ...storage, readEvents, writeRows } })
    .space()
    .consumer('mail')
  await clock.advance(40_000)
  expect([amountsOf(handle), (await control.status()).partitions]).toEqual([
    [1, 1],
    [{ sequence: 1, attempts: 0, parked: 0 }],
  ])
})

test('each part of a split event has its own key', async () => {
  const handle = vi.fn()
  const { push } = serve({ model: evolved, consumers: { mail: { handle } } })
  await push({ appendKey: 'k', writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: oldEvents }] })
  const [split, single] = [0, 2].map((place) => `mail:${deliveryId('s', 'k', place)}`)
  await expect.poll(() => handle.mock.calls.map(([, { key }]) => key)).toEqual([`${split}-0`, `${split}-1`, single])
})

test("on SQLite, a consumer's faulty SQL is parked with its cause, and fails no append that shared its commit", async () => {
  const handle = ({ data }, { sql }) => {
    if (data.amount === 1) return sql("CREATE TABLE one (text DEFAULT ';'); CREATE TABLE two (text)")
    sql(
      "CREATE TABLE tree (id PRIMARY KEY DEFAULT ';', parent REFERENCES tree DEFERRABLE INITIALLY DEFERRED); -- fails at COMMIT",
    )
    sql('INSERT INTO tree VALUES (1, 2)')
  }
  const consumers = { mail: { handle, maxAttempts: 1 } }
  const space = serve({ storage: sqlite(temporaryFile()), model, consumers, log() {} }).server.space()
  for (let amount = 1; amount <= 20; amount++) await space.execute('account', 'a', 'deposit', { amount })
  await expect.poll(() => space.consumer('mail').parked()).toHaveLength(20)
  const errors = new Set((await space.consumer('mail').parked()).map(({ error }) => error))
  expect([...errors]).toEqual(['Give sql() one statement at a time.', 'FOREIGN KEY constraint failed'])
})

test("in an object's alarm, a new consumer starts on old events, and a hung one delays no other", async () => {
  const { clock, storage, deposit } = cluster()
  await deposit(1)
  const handle = vi.fn()
  const consumers = { hung: { handle: () => new Promise(() => {}) }, mail: { handle } }
  const config = readOptions({ model, consumers, allowAnonymous: true, log() {} }, clock.runtime)
  const setAlarm = vi.fn()
  const runner = new AlarmRunner({ ...config, storage }, { setAlarm })
  await runner.wakeIfBehind()
  expect(setAlarm).toHaveBeenCalledTimes(1)
  const running = runner.run()
  await clock.advance(1000)
  await deposit(2)
  await clock.advance(200)
  expect(amountsOf(handle)).toEqual([1, 2])
  await clock.until(running)
  expect(setAlarm).toHaveBeenCalledTimes(2)
})

test.each([
  [{}, 'needs a function "handle"'],
  [{ handle() {}, partitions: 65 }, 'at most 64 partitions'],
  [{ handle() {}, timeoutMs: 2 ** 31 }, 'timeoutMs of at most'],
  [{ handle() {}, filter: { event: 'depositd' } }, 'no event of the model'],
  [{ handle() {}, retries: 3 }, '"retries" is not one of'],
  [{ handle() {}, filter: { entity: 'acount' } }, 'no entity "acount"'],
])('a malformed consumer is refused when the server is made (%#)', (mail, message) => {
  expect(() => cluster().start(mail)).toThrow(message)
})

const secret = `whsec_${btoa('s'.repeat(32))}`

test('a webhook posts a signed CloudEvent until it is accepted, and follows no redirect', async () => {
  const received = []
  const statuses = [307, 500, 204]
  const receiver = createServer(async (request, response) => {
    const { url, headers } = request
    received.push({
      url,
      type: headers['content-type'],
      id: headers['webhook-id'],
      body: new Webhook(secret).verify(await text(request), headers),
    })
    response.writeHead(statuses.shift(), { location: '/elsewhere' }).end()
  })
  await once(receiver.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => receiver.close())
  const hook = webhook({ url: `http://127.0.0.1:${receiver.address().port}/hook`, secret, retryDelayMs: 1 })
  const space = serve({ model: evolved, consumers: { hook }, log() {} }).server.space('a b')
  await space.execute('contact', 'é', 'photograph', [1, 2])
  await expect.poll(() => space.consumer('hook').status()).toMatchObject({ partitions: [{ sequence: 1 }] })

  const [{ eventId, appendKey, timestamp: time }] = (await space.events()).events
  const id = deliveryId('a b', appendKey, 0)
  const body = {
    specversion: '1.0',
    id: eventId,
    time,
    source: '/spaces/a%20b',
    type: 'contact.photographed',
    subject: 'é',
    data: 'AQI=',
    sequence: '0000000000000001',
    actor: 'server',
  }
  expect(received).toMatchObject(Array(3).fill({ url: '/hook', type: 'application/cloudevents+json', id, body }))
})

test.each([
  [{ url: 'http://hooks.test', secret }, 'must be https'],
  [{ url: 'https://hooks.test', secret: 'hunter2' }, 'secret must be'],
  [{ url: 'https://hooks.test', secret, cloudEventId: 'key' }, 'cloudEventId must be'],
])('a webhook with %j is refused', (options, message) => {
  expect(() => webhook(options)).toThrow(message)
})
