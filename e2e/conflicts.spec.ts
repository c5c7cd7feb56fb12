import { expect, test } from './support/bank-devices.ts'

for (const decides of [true, false]) {
  test.describe(decides ? 'with the model on the server' : 'with no model on the server', () => {
    test.use({ decides })

    test('each policy does its part after two devices wrote offline', async ({
      north,
      south,
      server,
      devices,
      sync,
    }) => {
      for (const device of [north, south]) await device.goOffline()
      await north.run('withdraw', { amount: 60 })
      await north.run('rename', { name: 'North' })
      const keys = {
        rejected: await south.run('withdraw', { amount: 50 }),
        kept: await south.run('deposit', { amount: 5 }),
        asked: await south.run('rename', { name: 'South' }),
        changed: await south.run('empty'),
      }
      await sync(north)
      await sync(south)

      expect(await south.outcome(keys.kept)).toMatchObject({ status: 'confirmed' })
      expect(await south.outcome(keys.changed)).toMatchObject({
        status: 'changed',
        firstEvents: [{ data: { amount: 55 } }],
        events: [{ data: { amount: 45 } }],
      })
      await south.expectInbox([
        {
          appendKey: keys.rejected,
          reason: { code: 'insufficient-funds', message: 'Only 40 left' },
          beatenBy: [{ event: 'withdrawn', actor: 'north' }, { event: 'renamed' }],
        },
        { appendKey: keys.asked, reason: { code: 'stale' }, command: { input: { name: 'South' } } },
      ])

      await south.conflicts.dismiss(keys.rejected)
      const retried = await south.page.evaluate(async (key) => (await store.conflicts.retry(key)).settled, keys.asked)
      expect([retried.status, await south.conflicts.list()]).toEqual(['confirmed', []])
      expect((await server.story()).slice(1)).toEqual([
        'north withdrawn 60',
        'north renamed North',
        'south deposited 5',
        'south withdrawn 45',
        'south renamed South',
      ])
      await devices.converge()
      expect(await north.list('account')).toEqual(await south.list('account'))
    })

    test('a command over two entities is kept whole or not at all, and its guard counts', async ({
      north,
      south,
      server,
      sync,
    }) => {
      await south.goOffline()
      await north.execute('transfer', { from: 'a', to: 'b', amount: 70 })
      await south.execute('transfer', { from: 'a', to: 'c', amount: 40 })
      await south.execute('guarantee', { from: 'a', to: 'c', amount: 35 })
      await south.execute('transfer', { from: 'a', to: 'd', amount: 30 })
      expect(await south.balance('c')).toBe(75)
      await sync(north)
      await sync(south)

      expect((await south.conflicts.list()).map(({ command, reason }) => `${command.name}: ${reason.message}`)).toEqual(
        ['transfer: Only 30 left', 'guarantee: Only 30 left'],
      )
      expect(await Promise.all([...'abcd'].map((key) => south.balance(key)))).toEqual([0, 70, 0, 30])
      expect(await server.log()).toHaveLength(5)
    })
  })
}

test.describe('with profiles on disk', () => {
  test.use({ onDisk: true })

  test('a device that reloads offline has its state, outbox and inbox, and syncs by itself later', async ({
    north,
    south,
    server,
    sync,
  }) => {
    await south.goOffline()
    await north.run('rename', { name: 'North' })
    await south.run('rename', { name: 'South' })
    await sync(north)
    await sync(south)
    await south.goOffline()
    const appendKey = await south.run('withdraw', { amount: 30 })
    const before = [await south.get('account', 'a'), await south.conflicts.list()]

    await south.reload()
    expect([await south.get('account', 'a'), await south.conflicts.list()]).toEqual(before)
    expect(before).toMatchObject([{ state: { balance: 70 }, pending: 1 }, { length: 1 }])
    await south.expectStatus({ connection: 'offline', pending: 1, lastError: { code: 'network' } })
    expect(await south.outcome(appendKey)).toBe('pending')

    await south.goOnline({ quietly: true })
    await south.expectStatus({ synced: true, live: 'websocket', lastError: null })
    expect((await server.story()).at(-1)).toBe('south withdrawn 30')
  })
})

test('where WebSockets are blocked, a watcher still hears of other devices', async ({ north, launch }) => {
  const south = await launch('south', (device) => device.setWebSockets('blocked'))
  await south.page.evaluate(() => store.watchList('account', {}, (rows) => Object.assign(window, { rows })))
  await south.expectStatus({ live: 'polling' })
  await north.run('deposit', { amount: 1 }, 'b')
  await expect.poll(() => south.page.evaluate(() => rows.map(({ state }) => state.balance))).toEqual([100, 1])
})
