import { expect, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'

/** A token is the time at which it runs out. */
function withExpiringTokens() {
  const authenticate = vi.fn(({ token }) => ({ actor: 'north', access: 'write', expiresAtMs: Number(token) }))
  const world = createWorld({ model, allowAnonymous: undefined, authenticate })
  return { world, authenticate, lasting: (ms) => `${world.clock.runtime.now() + ms}` }
}

function watchStatuses({ store }) {
  const seen = new Set()
  store.watchStatus(({ connection, synced, live }) => seen.add(`${connection} ${synced} ${live}`))
  return seen
}

test.each([
  ['a line break', 'secret\nsecret'],
  ['a carriage return', 'secret\rsecret'],
  ['a NUL', 'secret\0secret'],
  ['a letter beyond Latin-1', 'secret…secret'],
])('a token with %s is named as the cause, and is neither shown nor sent', async (_, bad) => {
  const { world, authenticate, lasting } = withExpiringTokens()
  let token = lasting(5000)
  const north = await world.device('north', { sync: { token: () => token } })
  north.socketProxy = (forward) => forward()
  await north.sync()
  await world.clock.flush()
  token = bad
  authenticate.mockClear()
  north.requests.length = 0
  // The socket opens again at the expiry, and the push has to go some way.
  await world.clock.advance(6000)
  await north.run('deposit', { amount: 1 })
  await world.clock.advance(6000)
  const message = 'The token holds a line break or another character that an HTTP header cannot hold.'
  expect([(await north.status()).lastError, north.requests, authenticate.mock.calls]).toEqual([
    { code: 'unauthorized', message },
    [],
    [],
  ])

  token = lasting(60_000)
  await north.sync()
  await world.clock.flush()
  token = bad
  authenticate.mockClear()
  await north.run('deposit', { amount: 1 })
  await world.clock.advance(100)
  expect([await north.status(), authenticate.mock.calls]).toMatchObject([{ pending: 1, lastError: { message } }, []])
})

test('a token that ends in a line break, as one read from a file does, works on the socket too', async () => {
  const { world, authenticate, lasting } = withExpiringTokens()
  const token = lasting(60_000)
  const north = await world.device('north', { sync: { token: `${token}\r\n` } })
  north.socketProxy = (forward) => forward()
  await north.sync()
  await world.clock.flush()
  await north.run('deposit', { amount: 1 })
  await north.sync()
  const shown = new Set(authenticate.mock.calls.map(([credentials]) => credentials.token))
  expect([[...shown], north.pushes(), await world.server.space().count()]).toEqual([[token], [], 1])
})

test.each([
  ['open', 'websocket'],
  ['blocked', 'polling'],
])('with sockets %s, tokens that run out and are renewed leave the status still', async (sockets, live) => {
  const { world, lasting } = withExpiringTokens()
  let token = '0'
  const renew = () => {
    if (Number(token) <= world.clock.runtime.now()) token = lasting(10_000)
    return token
  }
  const north = await world.device('north', { sync: { token: renew } })
  north.sockets = sockets
  await north.sync()
  await world.clock.flush()
  const seen = watchStatuses(north)
  for (let count = 1; count <= 6; count++) {
    await world.clock.advance(10_000)
    await world.server.space().execute('account', 'a', 'deposit', { amount: 1 })
    await world.clock.advance(sockets === 'open' ? 0 : 1000)
    expect(await north.balance()).toBe(count)
  }
  expect([...seen]).toEqual([`online true ${live}`])
})

test('a token that runs out and is not renewed shows at once', async () => {
  const { world, lasting } = withExpiringTokens()
  const north = await world.device('north', { sync: { token: lasting(10_000) } })
  await north.sync()
  await world.clock.advance(10_001)
  expect(await north.status()).toMatchObject({ connection: 'offline', lastError: { code: 'unauthorized' } })
})

test('tokens that run out as soon as they are made do not make a busy loop', async () => {
  const { world, authenticate, lasting } = withExpiringTokens()
  const north = await world.device('north', { sync: { token: () => lasting(5) } })
  await north.sync()
  await world.clock.advance(60_000)
  expect(authenticate.mock.calls.length).toBeLessThan(120)
})
