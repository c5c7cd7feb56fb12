import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'

test.each([
  ['read-only', { actor: 'north', access: 'read' }],
  ['actor-mismatch', { actor: 'south', access: 'write' }],
])('%s: events come in while pushes back off, and the work goes once it may', async (code, caller) => {
  const callers = { north: caller, south: { actor: 'south', access: 'write' } }
  const world = createWorld({ model, allowAnonymous: undefined, authenticate: ({ token }) => callers[token] })
  const [north, south] = await Promise.all(['north', 'south'].map((token) => world.device(token, { sync: { token } })))
  await north.run('deposit', { amount: 1 })
  await north.store.resume()
  await world.clock.advance(1000)
  const seen = new Set()
  north.store.watchStatus(({ connection, lastError }) => seen.add(`${connection} ${lastError?.code}`))
  for (let count = 0; count < 60; count++) {
    await north.run('deposit', { amount: 1 })
    await world.clock.advance(5000)
  }
  await south.run('deposit', { amount: 100 })
  await south.sync()
  await world.clock.flush()
  expect([[...seen], await north.balance(), (await north.status()).held]).toEqual([[`online ${code}`], 161, 61])
  expect(north.pushes().length).toBeLessThan(20)

  callers.north = { actor: 'north', access: 'write' }
  await world.clock.advance(60_000)
  expect(await north.status()).toMatchObject({ synced: true, held: 0, lastError: null })
})

test.each(['pull', 'poll'])('5,000 failures of a %s leave no timers and no memory behind', async (failing) => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  const world = createWorld()
  const north = await world.device('north')
  await north.run('deposit', { amount: 1 })
  if (failing === 'poll') north.sockets = 'blocked'
  let failures = 0
  north.proxy = ({ route }) => {
    north.requests.length = 0
    if (route !== failing) return
    failures++
    throw new TypeError('fetch failed')
  }
  await north.store.resume()
  const heapAfter = async (count) => {
    await world.clock.advance(Infinity, () => failures >= count)
    collect()
    return process.memoryUsage().heapUsed
  }
  const before = await heapAfter(1000)
  expect((await heapAfter(6000)) - before).toBeLessThan(1_000_000)
  expect(world.clock.timers.size).toBeLessThan(5)
})
