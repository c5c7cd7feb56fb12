import { setTimeout as sleep } from 'node:timers/promises'
import { memory, openStore } from 'ledgerline/client'
import { serverStorageSuite } from 'ledgerline/testing'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { model } from '../../packages/shared/test/bank.ts'
import { freePort } from '../support/postgres.ts'
import { edgeConfig, startWorker } from '../support/runtimes.ts'
import { command, connect, entry, note, statuses, temporaryFolder, upTo } from './test/caller.ts'

const setup = {
  config: edgeConfig,
  entry: entry('worker'),
  folder: temporaryFolder(),
  port: await freePort(),
  vars: { NO_CONSUMERS: '1' },
}
let worker
beforeAll(async () => {
  worker = await startWorker(setup)
}, 60_000)
afterAll(() => worker.stop('SIGKILL'))

const inspect = async (space) => (await fetch(`${worker.url}/inspect?space=${space}`)).json()

for (const [index, { name }] of serverStorageSuite.entries()) {
  test(`a Durable Object's storage: ${name}`, async () => {
    expect(await (await fetch(`${worker.url}/conform?space=conform&case=${index}`)).text()).toBe('passed')
  })
}

test('a stranger reaches no object, and a reader of an unknown space makes no table', async () => {
  const before = await inspect('probe')
  const stranger = await connect(worker.url, { spaces: {} })
  await Promise.all([stranger.get(), stranger.post({ appends: [] }), stranger.listen().then(({ closed }) => closed)])
  expect((await inspect('probe')).objects).toBe(before.objects)

  const reader = await connect(worker.url)
  await Promise.all([reader.get(), reader.listen()])
  expect(await inspect(reader.space)).toMatchObject({ objects: before.objects + 1, tables: 0 })
})

test('an event costs four written rows, and an append one more', async () => {
  const { push, space } = await connect(worker.url)
  await push(note('a', null, 0))
  const cost = async (...appends) => {
    const before = await inspect(space)
    await push(...appends)
    return (await inspect(space)).rowsWritten - before.rowsWritten
  }
  expect([
    await cost(note('a', 'any', 1)),
    await cost(note('a', 'any', ...upTo(100))),
    await cost(note('a', null, 1)),
  ]).toEqual([5, 401, 0])
})

test('a filter on kind, name or time makes three more indexes, for that space only', async () => {
  const { push, find, space } = await connect(worker.url)
  await push(note('a', null, 0))
  await find({ event: 'written' })
  const before = await inspect(space)
  await push(note('a', 'any', 1))
  expect((await inspect(space)).rowsWritten - before.rowsWritten).toBe(8)
})

test('an idle object is evicted under open sockets, pings and a held pull, and they miss nothing', async () => {
  const { push, listen, get, space } = await connect(worker.url)
  await push(command('deposit', { amount: 10 }))
  const { socket, sequences } = await listen()
  const held = get({ cursor: (await get()).body.cursor, wait: 50 })
  // workerd evicts after ten idle seconds, and any look at the object would start them again.
  for (const _ of upTo(13)) await sleep(1000).then(() => socket.send('ping'))
  expect(statuses(await push(command('withdraw', { amount: 10 }), command('withdraw', { amount: 1 })))).toEqual([
    'committed',
    'insufficient-funds',
  ])
  await expect.poll(sequences).toEqual([1, 2])
  expect([(await held).body.events.length, (await inspect(space)).wakings]).toEqual([1, 2])
})

test('a socket is closed once it has been sent its share, so one that is not read cannot grow for ever', async () => {
  const { push, listen } = await connect(worker.url)
  const { closed, sequences } = await listen()
  for (const _ of upTo(20)) await push(note('a', 'any', 'x'.repeat(1_000_000)))
  expect([await closed, sequences()]).toEqual([1001, upTo(17)])
})

test('after workerd is killed with sockets open, acknowledged appends are there and devices carry on', async () => {
  const { push, events, space, actor, token } = await connect(worker.url)
  const device = await openStore({ model, storage: memory(), space, user: actor, sync: { url: worker.url, token } })
  onTestFinished(() => device.close())
  await expect.poll(() => device.status()).toMatchObject({ live: 'websocket' })
  await push(command('deposit', { amount: 10 }))
  await worker.stop('SIGKILL')
  await device.execute('account', 'a', 'deposit', { amount: 5 })

  worker = await startWorker(setup)
  await device.sync()
  await expect.poll(() => device.status()).toMatchObject({ live: 'websocket', recovery: null })
  await push(command('withdraw', { amount: 15 }))
  await expect.poll(() => device.get('account', 'a')).toMatchObject({ version: 3, state: { balance: 0 } })
  expect(await events()).toHaveLength(3)
})
