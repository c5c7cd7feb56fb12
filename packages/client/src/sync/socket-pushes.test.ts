import { expect, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld, never } from '../../test/world.ts'

async function setUp(serverOptions, deviceOptions) {
  const world = createWorld({ model, allowAnonymous: 'loopback', ...serverOptions })
  const north = await world.device('north', deviceOptions)
  north.socketProxy = vi.fn((forward) => forward())
  await north.sync()
  await world.clock.flush()
  /** Gives how many pushes it took by socket, and over HTTP. */
  const deposit = async (amount) => {
    const [bySocket, byHttp] = [north.socketProxy.mock.calls.length, north.pushes().length]
    const { settled } = await north.run('deposit', { amount })
    expect(await world.clock.until(settled)).toMatchObject({ status: 'confirmed' })
    await world.clock.advance(5000)
    return [north.socketProxy.mock.calls.length - bySocket, north.pushes().length - byHttp]
  }
  return { world, north, deposit }
}

test('small pushes go over the socket, and large ones over HTTP', async () => {
  const { world, north, deposit } = await setUp()
  expect([await deposit(1), await deposit(2)]).toEqual([
    [1, 0],
    [1, 0],
  ])
  await Promise.all(Array.from({ length: 100 }, () => north.run('deposit', { amount: 1 })))
  await north.sync()
  expect([north.pushes().map(({ length }) => length), (await world.log()).length]).toEqual([[100], 102])
})

test.each([
  ['fails', () => new Response('', { status: 503 })],
  ['throws', () => Promise.reject(new Error('broken'))],
  ['is lost', never],
  ['commits, and its answer is lost', (forward) => forward().then(never)],
])('a push that %s goes again over HTTP, as do later ones, and commits once', async (_, fault) => {
  const { world, north, deposit } = await setUp()
  north.socketProxy.mockImplementation(fault)
  expect([await deposit(1), await deposit(2)]).toEqual([
    [1, 1],
    [0, 1],
  ])
  expect([await world.story(), (await north.status()).lastError]).toEqual([
    ['north deposited 1', 'north deposited 2'],
    null,
  ])
})

test('a late answer is not taken for that of the next push, and a slow server gets no more of them twice', async () => {
  const { world, north, deposit } = await setUp()
  north.socketProxy.mockImplementationOnce((forward) => world.clock.sleep(8000).then(forward))
  expect([await deposit(1), await deposit(2), await deposit(3)]).toEqual([
    [1, 1],
    [0, 1],
    [0, 1],
  ])
  expect([await north.balance(), (await world.log()).length]).toEqual([6, 3])
})

test('an answer that is too long for the socket comes over HTTP, and the socket stays in use', async () => {
  const { world, north, deposit } = await setUp()
  north.socketProxy.mockImplementationOnce(async (forward) => {
    await world.server.space().append('note', 'n', [{ event: 'written', data: 'x'.repeat(70_000) }], { expect: 'new' })
    return forward()
  })
  expect([await deposit(1), await deposit(2), await north.balance()]).toEqual([[1, 1], [1, 0], 3])
})

test('each push shows a fresh token, so a right that is taken away ends at once', async () => {
  let token = 'writer'
  const authenticate = (given) => ({ actor: 'north', access: given.token === 'writer' ? 'write' : 'read' })
  const { world, north, deposit } = await setUp(
    { allowAnonymous: undefined, authenticate },
    { sync: { token: () => token } },
  )
  expect(await deposit(1)).toEqual([1, 0])
  token = 'reader'
  await north.run('deposit', { amount: 2 })
  await world.clock.advance(100)
  expect(await north.status()).toMatchObject({ pending: 1, lastError: { code: 'read-only' } })
  expect([north.socketProxy.mock.calls.length, (await world.log()).length]).toEqual([2, 1])
})

test('writes that follow each other closely share a push, unless their outcome is awaited', async () => {
  const world = createWorld({ model })
  const north = await world.device('north')
  await north.sync()
  for (let count = 0; count < 6; count++) {
    await north.run('deposit', { amount: 1 })
    await world.clock.advance(2)
  }
  await world.clock.advance(25)
  // Time stands still from here on.
  for (let count = 0; count < 2; count++) await (await north.run('deposit', { amount: 1 })).settled
  expect(north.pushes().map(({ length }) => length)).toEqual([1, 5, 1, 1])
})
