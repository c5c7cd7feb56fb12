import { defineCommand, defineEntity, defineModel, reject } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { createWorld, never } from '../../test/world.ts'

const ticket = defineEntity({
  initial: () => ({ comments: [] }),
  events: {
    opened: { evolve: (state) => state },
    archived: { evolve: () => ({ comments: null }) },
    commented: { data: z.string(), evolve: ({ comments }, text) => ({ comments: [...comments, text] }) },
  },
  commands: {
    archive: { decide: () => [{ event: 'archived' }] },
    comment: {
      input: z.string(),
      onConflict: 'keep',
      mustExist: true,
      decide: (data) => [{ event: 'commented', data }],
    },
  },
  allowRawAppends: true,
})
const desk = defineEntity({
  initial: () => ({ tickets: 0 }),
  events: { filled: { evolve: ({ tickets }) => ({ tickets: tickets + 1 }) } },
})
const roles = (key) => ({ ticket: { entity: ticket, key }, desk: { entity: desk, key: 'main' } })
const open = defineCommand({
  input: z.string(),
  entities: roles,
  decide: (_, { state }) =>
    state.desk.tickets > 0 ? reject('full') : { ticket: [{ event: 'opened' }], desk: [{ event: 'filled' }] },
})
const count = defineCommand({
  input: z.string(),
  mustExist: ['ticket'],
  entities: roles,
  decide: () => ({ desk: [{ event: 'filled' }] }),
})
const model = defineModel({ entities: { ticket, desk }, commands: { open, count } })

const names = async (world) => (await world.log()).map(({ entityKey, event }) => `${entityKey} ${event}`)

describe.each([
  ['a server with the model', { model }],
  ['a server with no model', {}],
])('with %s', (_, options) => {
  async function setUp(more) {
    const world = createWorld({ ...options, ...more })
    return { world, north: await world.device('north', { model }), south: await world.device('south', { model }) }
  }

  describe.each([
    ['command', (store) => store.execute('ticket', 't', 'comment', 'Hello')],
    ['raw append', (store) => store.append('ticket', 't', [{ event: 'commented', data: 'Hello' }], { expect: 'any' })],
  ])('a kept %s whose evolve throws after another event goes to the inbox', (_, comment) => {
    test.each(['before it is sent', 'on its way', 'after a push that hung'])('if that event came %s', async (when) => {
      const { world, north, south } = await setUp()
      await north.store.execute('open', 't')
      await north.syncAndPause()
      await south.syncAndPause()
      const { appendKey } = await comment(south.store)
      await north.store.execute('ticket', 't', 'archive')
      const archive = { actor: 'north', appends: JSON.parse(await north.store.exportUnsynced()).work.outbox }
      if (when === 'after a push that hung') {
        south.proxy = ({ route }) => (route === 'push' ? never() : undefined)
        await south.store.resume()
        await expect.poll(() => south.pushes().length).toBe(1)
        await south.store.pause()
        south.proxy = undefined
      }
      if (when === 'on its way')
        south.proxy = async ({ route }) => void (route === 'push' && (await world.push(archive)))
      else await world.push(archive)
      await south.sync()
      for (const appends of south.pushes()) await world.push({ actor: 'south', appends })
      expect(await south.store.outcome(appendKey)).toMatchObject({ reason: { code: 'model-error' } })
      expect(await names(world)).toEqual(['t opened', 'main filled', 't archived'])
      expect((await south.status()).upgradeNeeded).toBe(false)
    })
  })

  test('a comment behind a creation that lost makes no record', async () => {
    const { world, north, south } = await setUp()
    await south.store.execute('open', 'mine')
    await south.store.execute('ticket', 'mine', 'comment', 'Hello')
    await north.store.execute('open', 'theirs')
    await north.sync()
    await south.sync()
    expect((await south.store.conflicts.list()).map(({ reason }) => reason.code)).toEqual(['full', 'does-not-exist'])
    expect(await names(world)).toEqual(['theirs opened', 'main filled'])
  })

  test('nor does one that waits through a model which lacks its command', async () => {
    const { world, north, south } = await setUp()
    await south.store.execute('open', 'mine')
    const { appendKey } = await south.store.execute('ticket', 'mine', 'comment', 'Hello')
    await north.store.execute('open', 'theirs')
    await north.sync()
    const older = { ...ticket, commands: {} }
    const entities = (key) => ({ ...roles(key), ticket: { entity: older, key } })
    await south.reopen({
      model: defineModel({ entities: { ticket: older, desk }, commands: { open: { ...open, entities } } }),
    })
    await south.store.resume()
    await world.clock.advance(2000)
    await south.reopen({ model })
    await south.sync()
    expect(await south.store.outcome(appendKey)).toMatchObject({ reason: { code: 'does-not-exist' } })
    expect(await names(world)).toEqual(['theirs opened', 'main filled'])
  })

  test('nor does one behind a creation that the server refused in the same push', async () => {
    const { world, south } = await setUp({ authorize: ({ command }) => command.name !== 'open' })
    await south.store.execute('open', 'mine')
    await south.store.execute('ticket', 'mine', 'comment', 'Hello')
    await south.sync()
    expect((await south.store.conflicts.list()).map(({ reason }) => reason.code)).toEqual([
      'forbidden',
      'does-not-exist',
    ])
    expect(await names(world)).toEqual([])
  })

  test('comments get through to an entity that another writer changes before every push', async () => {
    const { world, north, south } = await setUp()
    await north.store.execute('open', 't')
    await north.syncAndPause()
    await south.syncAndPause()
    for (const text of 'abc') await south.store.execute('ticket', 't', 'comment', text)
    const writes = [
      { entity: 'ticket', entityKey: 't', previousId: 'any', events: [{ event: 'commented', data: '-' }] },
    ]
    south.proxy = async ({ route }) =>
      void (route === 'push' && (await world.push({ appends: [{ appendKey: crypto.randomUUID(), writes }] })))
    await south.sync()
    expect((await south.store.get('ticket', 't')).state.comments.join('')).toBe(options.model ? '-abc' : '-----abc')
  })
})

test('mustExist rejects at once on a device and in the server, for all roles or those that it names', async () => {
  const world = createWorld({ model })
  for (const ledger of [(await world.device('north', { model })).store, world.server.space()]) {
    const missing = { code: 'rejected', reason: { code: 'does-not-exist', message: 'There is no ticket "t".' } }
    await expect(ledger.execute('ticket', 't', 'comment', 'Hello')).rejects.toMatchObject(missing)
    await expect(ledger.execute('count', 't')).rejects.toMatchObject(missing)
    await ledger.append('ticket', 't', [{ event: 'opened' }], { expect: 'new' })
    expect((await ledger.execute('count', 't')).events).toMatchObject([{ event: 'filled' }])
  }
})

test('a mustExist that names a role which the command lacks is an error, not a rule that never applies', async () => {
  const misspelt = defineModel({ entities: { ticket, desk }, commands: { count: { ...count, mustExist: ['tiket'] } } })
  const { store } = await createWorld().device('north', { model: misspelt })
  await expect(store.execute('count', 't')).rejects.toMatchObject({
    code: 'model-error',
    message: expect.stringContaining('"tiket"'),
  })
})
