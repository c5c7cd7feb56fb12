import { expect, test } from 'vitest'
import { z } from 'zod'
import { contact, model, oldEvents } from '../../../shared/test/evolved.ts'
import { createWorld } from '../../test/world.ts'

const withContact = (changes) => ({ ...model, entities: { contact: { ...contact, ...changes } } })

test('events that an old app queued are accepted by a new server, and fold as their upcasters say', async () => {
  const events = Object.fromEntries(
    oldEvents.map(({ event }) => [event, { data: z.unknown(), evolve: (state) => state }]),
  )
  const world = createWorld({ model })
  const north = await world.device('north', { model: withContact({ events, upcasters: {}, commands: {} }) })
  await north.store.append('contact', 'a', oldEvents, { expect: 'new' })
  await north.sync()
  await north.reopen({ model })
  const view = await north.store.get('contact', 'a')
  expect(view).toMatchObject({ state: { name: 'North depot', city: 'Leeds' }, version: 3 })
  expect(await world.server.space().get('contact', 'a')).toEqual(view)
})

test('a command that an old app queued is upgraded by the server, and by the new app', async () => {
  const move = {
    ...contact.commands.move,
    version: 2,
    upgrade: (city) => ({ city }),
    input: z.object({ city: z.string() }),
    decide: ({ city }) => [{ event: 'moved', data: `${city}, UK` }],
  }
  const newer = withContact({ commands: { move } })
  const world = createWorld({ model: newer })
  const [old, upgraded] = [await world.device('north', { model }), await world.device('south', { model })]
  await old.store.execute('contact', 'a', 'move', 'York')
  await upgraded.store.execute('contact', 'a', 'move', 'Hull')
  await upgraded.reopen({ model: newer })
  await old.sync()
  await upgraded.sync()
  expect([await world.story(), upgraded.pushes().flat().at(-1).writes[0].events[0].data]).toEqual([
    ['north moved York, UK', 'south moved Hull, UK'],
    'Hull, UK',
  ])
})

test("the model's tags, metadata and codec give the same events on device and server", async () => {
  const world = createWorld({ model })
  const north = await world.device('north', { model })
  const { appendKey } = await north.store.execute('contact', 'a', 'move', 'York')
  await north.store.execute('contact', 'a', 'photograph', [0, 255, 10])
  const pending = await north.store.get('contact', 'a')
  await north.sync()
  expect(await world.log()).toMatchObject([
    { tags: ['city:York', 'manual'], metadata: { causationId: appendKey, command: 'contact.move', by: 'form' } },
    { data: 'AP8K', eventId: pending.head },
  ])
  expect(pending.state.photoBytes).toBe(3)
})

test('an upcaster that fails halfway leaves the state as it was, and is reported', async () => {
  const world = createWorld()
  await world.push({
    appends: [
      {
        appendKey: 'k',
        writes: [{ entity: 'contact', entityKey: 'a', previousId: null, events: oldEvents.slice(0, 1) }],
      },
    ],
  })
  const upcasters = { created: () => [{ event: 'named', data: 'Depot' }, { event: 'typo' }] }
  const north = await world.device('north', { model: withContact({ upcasters }) })
  await north.sync()
  expect([(await north.store.get('contact', 'a')).state.name, (await north.status()).lastError.message]).toEqual([
    '',
    expect.stringContaining('gave "typo"'),
  ])
})
