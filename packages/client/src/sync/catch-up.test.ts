import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld } from '../../test/world.ts'

/** South has six pages of one event to catch up on. `bend` gets the nth answer's text. */
async function behind(bend) {
  const world = createWorld({ model })
  const [north, south] = [await world.device('north'), await world.device('south')]
  for (let amount = 1; amount <= 6; amount++) await north.run('deposit', { amount })
  await north.syncAndPause()
  south.proxy = async ({ url }, forward) => {
    const nth = south.requests.length
    const response = await forward(url.replace(/limit=\d+/, 'limit=1'))
    return response.ok ? new Response(await bend(await response.text(), nth)) : response
  }
  return { world, south }
}

test('the next page is asked for while one is still arriving, and no further', async () => {
  const rest = Promise.withResolvers()
  const halting = (text) =>
    ReadableStream.from([text.slice(0, 60), rest.promise.then(() => text.slice(60))]).pipeThrough(
      new TextEncoderStream(),
    )
  const { world, south } = await behind((text, nth) => (nth === 1 ? halting(text) : text))
  await south.store.resume()
  await world.clock.advance(100)
  expect([south.requests.length, (await south.status()).sequence]).toEqual([2, 0])
  rest.resolve()
  await world.clock.advance(100)
  expect([south.requests.length, await south.balance()]).toEqual([6, 21])
})

test.each([
  ['hints at another cursor than it has', (text) => `{"cursor":"5-abc","more":true,${text.slice(1)}`],
  ['is lost', () => Promise.reject(new TypeError('lost'))],
])('a catch-up ends right if one page %s', async (_, fault) => {
  const { south } = await behind((text, nth) => (nth === 2 ? fault(text) : text))
  await south.sync()
  expect([await south.balance(), await south.status()]).toMatchObject([21, { sequence: 6, recovery: null }])
})

test('a device with a long outbox listens only once that is pushed', async () => {
  const world = createWorld({ model })
  const north = await world.device('north')
  await Promise.all(Array.from({ length: 300 }, () => north.run('deposit', { amount: 1 })))
  north.proxy = ({ route }, forward) => (route === 'push' ? world.clock.sleep(1000).then(() => forward()) : undefined)
  await north.store.resume()
  await world.clock.advance(500)
  expect(await north.status()).toMatchObject({ pending: 300, live: null })
  await world.clock.advance(1000)
  expect(await north.status()).toMatchObject({ pending: 0, live: 'websocket' })
})
