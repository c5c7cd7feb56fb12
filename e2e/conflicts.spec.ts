import { expect, test } from './support/fixtures.ts'

for (const decides of [true, false]) {
  test.describe(decides ? 'with the model on the server' : 'with no model on the server', () => {
    test.use({ decides, onDisk: false })

    test('each policy does its part after two devices wrote offline', async ({ north, south, server }) => {
      for (const device of [north, south]) device.proxy.setOnline(false)
      await north.run('withdraw', { amount: 60 })
      await north.run('rename', { name: 'North' })
      const keys = {
        rejected: await south.run('withdraw', { amount: 50 }),
        kept: await south.run('deposit', { amount: 5 }),
        asked: await south.run('rename', { name: 'South' }),
        changed: await south.run('empty'),
      }
      await north.sync()
      await south.sync()

      expect(await south.outcome(keys.kept)).toMatchObject({ status: 'confirmed' })
      expect(await south.outcome(keys.changed)).toMatchObject({
        status: 'changed',
        firstEvents: [{ data: { amount: 55 } }],
        events: [{ data: { amount: 45 } }],
      })
      expect(await south.inbox()).toMatchObject([
        {
          appendKey: keys.rejected,
          reason: { code: 'insufficient-funds', message: 'Only 40 left' },
          beatenBy: [{ event: 'withdrawn', actor: 'north' }, { event: 'renamed' }],
        },
        { appendKey: keys.asked, reason: { code: 'stale' }, command: { input: { name: 'South' } } },
      ])

      const retried = await south.page.evaluate(async ({ rejected, asked }) => {
        await store.conflicts.dismiss(rejected)
        return (await store.conflicts.retry(asked)).settled
      }, keys)
      expect([retried.status, await south.inbox()]).toEqual(['confirmed', []])
      expect((await server.story()).slice(1)).toEqual([
        'north withdrawn 60',
        'north renamed North',
        'south deposited 5',
        'south withdrawn 45',
        'south renamed South',
      ])
      await expect.poll(() => north.call('list', 'account')).toEqual(await south.call('list', 'account'))
    })

    test('a command over two entities is kept whole or not at all, and its guard counts', async ({
      north,
      south,
      server,
    }) => {
      south.proxy.setOnline(false)
      await north.call('execute', 'transfer', { from: 'a', to: 'b', amount: 70 })
      await south.call('execute', 'transfer', { from: 'a', to: 'c', amount: 40 })
      await south.call('execute', 'guarantee', { from: 'a', to: 'c', amount: 35 })
      await south.call('execute', 'transfer', { from: 'a', to: 'd', amount: 30 })
      expect(await south.balance('c')).toBe(75)
      await north.sync()
      await south.sync()

      expect((await south.inbox()).map(({ command, reason }) => `${command.name}: ${reason.message}`)).toEqual([
        'transfer: Only 30 left',
        'guarantee: Only 30 left',
      ])
      expect(await Promise.all([...'abcd'].map((key) => south.balance(key)))).toEqual([0, 70, 0, 30])
      expect(await server.log()).toHaveLength(5)
    })
  })
}

test('a device that reloads offline has its state, outbox and inbox, and syncs by itself later', async ({
  north,
  south,
  server,
}) => {
  south.proxy.setOnline(false)
  await north.run('rename', { name: 'North' })
  await south.run('rename', { name: 'South' })
  await north.sync()
  await south.sync()
  south.proxy.setOnline(false)
  const appendKey = await south.run('withdraw', { amount: 30 })
  const before = [await south.call('get', 'account', 'a'), await south.inbox()]

  await south.reload()
  expect([await south.call('get', 'account', 'a'), await south.inbox()]).toEqual(before)
  expect(before).toMatchObject([{ state: { balance: 70 }, pending: 1 }, { length: 1 }])
  await expect
    .poll(() => south.status())
    .toMatchObject({ connection: 'offline', pending: 1, lastError: { code: 'network' } })
  expect(await south.outcome(appendKey)).toBe('pending')

  south.proxy.setOnline(true)
  await expect.poll(() => south.status()).toMatchObject({ synced: true, live: 'websocket', lastError: null })
  expect((await server.story()).at(-1)).toBe('south withdrawn 30')
})

test('where WebSockets are blocked, a watcher still hears of other devices', async ({ north, launch }) => {
  const south = await launch('south')
  south.proxy.live = 'refuse'
  await south.open()
  await south.page.evaluate(() => store.watchList('account', {}, (rows) => Object.assign(window, { rows })))
  await expect.poll(() => south.status()).toMatchObject({ live: 'polling' })
  await north.run('deposit', { amount: 1 }, 'b')
  await expect.poll(() => south.page.evaluate(() => rows.map(({ state }) => state.balance))).toEqual([100, 1])
})
