import { expect, test } from './support/fixtures.ts'

test.use({ ledger: 'pglite' })
test.describe.configure({ timeout: 180_000 })

const balances = `SELECT entity_key AS key, (state->>'balance')::int AS balance, pending FROM entities ORDER BY 1`
const story = 'SELECT position, sequence, pending, entity_key, version, event, actor FROM events ORDER BY position'
const rows = async (device, sql) =>
  (await device.call('sql', sql)).map((row) => Object.values(row).map(String).join(' '))

/** PGlite's directories, in OPFS and in IndexedDB. */
const directories = (device) =>
  device.page.evaluate(async () => ({
    opfs: await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
    idb: (await indexedDB.databases()).map(({ name }) => name).filter((name) => name.startsWith('/pglite/')),
  }))

test('SQL sees what the app sees, whatever befalls the log or the directory', async ({ launch, server }) => {
  const north = await launch('north')
  const byOther = (appendKey, name, amount) =>
    server.push({ actor: 'south', appends: [{ appendKey, command: { name, entityKey: 'a', input: { amount } } }] })

  await test.step('a store that was on indexedDb() keeps its events and its pending work', async () => {
    await north.open({ ledger: 'indexedDb' })
    expect(await north.failureOf(() => store.sql('SELECT 1'))).toMatchObject({ code: 'no-sql' })
    await north.run('deposit', { amount: 100 })
    await north.sync()
    north.proxy.setOnline(false)
    await north.run('withdraw', { amount: 80 })
    await north.reload()
    await north.call('execute', 'transfer', { from: 'a', to: 'b', amount: 10 })
    expect(await rows(north, balances)).toEqual(['a 10 2', 'b 10 1'])
    expect(await rows(north, story)).toEqual([
      '1 1 false a 1 deposited north',
      '2 null true a 2 withdrawn north',
      '3 null true a 3 withdrawn north',
      '4 null true b 1 deposited north',
    ])
    expect(await directories(north)).toMatchObject({ opfs: { length: 1 }, idb: [] })
    expect((await north.call('storageInfo')).usageBytes).toBeLessThan(200e6)
  })

  await test.step('a live query follows a rebase, and is not told what it knows', async () => {
    await north.page.evaluate(() => {
      window.seen = []
      const sql = `SELECT (state->>'balance')::int AS balance FROM entities WHERE entity_key = $1;`
      store.watchSql(sql, ['a'], ([{ balance }]) => seen.push(balance))
    })
    await expect.poll(() => north.page.evaluate(() => seen)).toEqual([10])
    await byOther('first', 'account.withdraw', 50)
    await north.sync()
    expect(await rows(north, balances)).toEqual(['a 40 0', 'b 10 0'])
    expect(await rows(north, 'SELECT event_id FROM events ORDER BY position')).toEqual(
      (await server.log()).map(({ eventId }) => eventId),
    )
    expect(await north.page.evaluate(() => seen)).toEqual([10, 40])
  })

  await test.step('only a query is run, and its faults are named', async () => {
    const attempts = [
      'DELETE FROM ledgerline.confirmed',
      'WITH gone AS (DELETE FROM ledgerline.states RETURNING 1) SELECT * FROM gone',
      'SELECT 1; DROP VIEW events',
      'SELECT lo_create(0)',
      'SELECT nothing FROM events',
      'SELECT $1::int',
    ]
    for (const text of attempts)
      expect(await north.failureOf((sql) => store.sql(sql), text), text).toMatchObject({ code: 'invalid-sql' })
    expect(await north.failureOf(() => store.sql('SELECT generate_series(0, 100000)'))).toMatchObject({
      code: 'too-large',
    })
    expect(
      await north.page.evaluate(
        () => new Promise((told) => store.watchSql('SELEC', [], told, ({ code }) => told(code))),
      ),
    ).toBe('invalid-sql')
    expect(await rows(north, 'SELECT count(*) FROM events -- all')).toEqual(['4'])
  })

  await test.step('text that Postgres cannot hold is replaced in SQL only', async () => {
    const [inSql, inState] = await north.page.evaluate(async () => {
      const data = 'a\0b\ud800c\\u0000😀'
      await store.append('note', `"{n},\\`, [{ event: 'written', data }], { expect: 'any' })
      await store.sql('SELECT 1')
      await store.sync()
      const [row] = await store.sql(
        `SELECT data, state FROM events JOIN entities USING (entity, entity_key) WHERE entity = 'note'`,
      )
      return [row, (await store.list('note'))[0].state.lines[0] === data]
    })
    const shown = 'a\ufffdb\ufffdc\\u0000😀'
    expect([inSql, inState]).toEqual([{ data: shown, state: { lines: [shown] } }, true])
  })

  await test.step('the tables follow a server that was wiped', async () => {
    await server.stop()
    await server.start('wiped.db')
    await byOther('second', 'account.deposit', 7)
    north.proxy.target = server.url
    await north.sync()
    expect(await rows(north, 'SELECT event_id FROM events ORDER BY position')).toEqual(
      (await server.log()).map(({ eventId }) => eventId),
    )
    expect((await rows(north, balances)).slice(1)).toEqual(['a 97 0', 'b 10 0'])
  })

  await test.step('a directory of another Postgres version is made anew, offline, with the pending work', async () => {
    north.proxy.setOnline(false)
    await north.run('withdraw', { amount: 7 })
    const [before, { opfs }] = [await rows(north, story), await directories(north)]
    await north.call('close')
    await north.page.evaluate(async ([name]) => {
      const directory = await (await navigator.storage.getDirectory()).getDirectoryHandle(name)
      let rewritten = 0
      for await (const handle of (await directory.getDirectoryHandle('data')).values()) {
        const file = await handle.getFile()
        if (file.size !== 3 || !/^\d\d\n$/.test(await file.text())) continue
        const writer = await handle.createWritable()
        await writer.write('12\n')
        await writer.close()
        rewritten++
      }
      if (rewritten === 0) throw new Error('No PG_VERSION file was found')
    }, opfs)
    await north.reload()
    expect([await rows(north, story), await north.balance()]).toEqual([before, 90])
    const after = await directories(north)
    expect([after.opfs.length, after.opfs.includes(opfs[0]), after.idb]).toEqual([1, false, []])
  })

  await test.step('destroy leaves nothing', async () => {
    await north.call('destroy', { discardPending: true })
    expect([await directories(north), await north.page.evaluate(() => indexedDB.databases())]).toEqual([
      { opfs: [], idb: [] },
      [],
    ])
  })
})

test('without OPFS it uses IndexedDB and stays there, and an asset that cannot be had is named', async ({ launch }) => {
  const north = await launch('north')
  north.proxy.setOnline(false)
  const withoutOpfs = async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: `delete globalThis.FileSystemSyncAccessHandle;${await response.text()}` })
  }
  await north.context.route('**/pglite.worker-*.js', withoutOpfs)
  await north.open()
  await north.run('deposit', { amount: 5 })
  expect(await rows(north, balances)).toEqual(['a 5 1'])
  const chosen = await directories(north)
  expect(chosen).toMatchObject({ opfs: [], idb: { length: 1 } })
  await north.context.unrouteAll()

  for (const [asset, answer] of [
    ['**/pglite-*.wasm', { status: 404 }],
    ['**/pglite-*.wasm', { contentType: 'text/html', body: '<!doctype html>' }],
    ['**/pglite-*.data', { contentType: 'text/html', body: '<!doctype html>' }],
  ]) {
    await north.context.route(asset, (route) => route.fulfill(answer))
    await north.page.reload()
    expect(await north.failureOf(() => openDevice({ user: 'north', ledger: 'pglite' }))).toMatchObject({
      code: 'worker-failed',
      message: expect.stringContaining('PGlite could not be loaded'),
    })
    await north.context.unrouteAll()
  }

  await north.open()
  expect([await rows(north, balances), await directories(north)]).toEqual([['a 5 1'], chosen])
  await north.call('destroy', { discardPending: true })
  expect(await north.page.evaluate(() => indexedDB.databases())).toEqual([])
})
