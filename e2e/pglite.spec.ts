import { expect, test } from './support/fixtures.ts'

test.use({ ledger: 'pglite' })

const balances = `SELECT entity_key AS key, (state->>'balance')::int AS balance, pending FROM entities ORDER BY 1`
const story = 'SELECT position, sequence, pending, entity_key, version, event, actor FROM events ORDER BY position'
const flows = `SELECT key, value->>'paidOut', pending FROM projections WHERE projection = 'flows' ORDER BY key`
const rows = async (device, sql) =>
  (await device.call('sql', sql)).map((row) => Object.values(row).map(String).join(' '))

/** PGlite's directories, in OPFS and in IndexedDB. */
const directories = (device) =>
  device.page.evaluate(async () => ({
    opfs: await Array.fromAsync((await navigator.storage.getDirectory()).keys()),
    idb: (await indexedDB.databases()).map(({ name }) => name).filter((name) => name.startsWith('ledgerline-pglite-')),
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
    expect(await rows(north, flows)).toEqual(['north 90 true'])
    expect(await north.call('getAt', 'account', 'a', { version: 2 })).toMatchObject({ state: { balance: 20 } })
    expect(await north.call('events', { event: 'deposited' })).toMatchObject({
      events: [{ sequence: 1 }, { pending: true }],
    })
    expect(await directories(north)).toMatchObject({ opfs: { length: 1 }, idb: [] })
    expect((await north.call('storageInfo')).usageBytes).toBeLessThan(30e6)
    expect(await north.page.evaluate(() => readStoredEvents('north'))).toEqual([])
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
    expect(await rows(north, flows)).toEqual(['north 10 false', 'south 50 false'])
    expect(await rows(north, 'SELECT event_id FROM events ORDER BY position')).toEqual(
      (await server.log()).map(({ eventId }) => eventId),
    )
    expect(await north.page.evaluate(() => seen)).toEqual([10, 40])
  })

  await test.step('only a query is run, and its faults are named', async () => {
    const attempts = [
      'DELETE FROM ledgerline.events',
      'WITH gone AS (DELETE FROM ledgerline.outbox RETURNING 1) SELECT * FROM gone',
      'SELECT 1; DROP VIEW events',
      'SELECT lo_create(0)',
      'SELECT nothing FROM events',
      'SELECT $1::int',
      `SELECT pg_read_file('missing')`,
      // It overflows the stack, which costs the engine a restart.
      'SELECT repeat($$[$$, 1000000)::jsonb',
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
    expect(await rows(north, flows)).toEqual(['north 10 false', 'south 0 false'])
  })

  await test.step('a directory of another Postgres version is made anew, offline, with the pending work', async () => {
    north.proxy.setOnline(false)
    const keys = [await north.run('withdraw', { amount: 7 }), await north.run('deposit', { amount: 3 }, 'c')]
    const { opfs } = await directories(north)
    await north.call('close')
    await north.page.evaluate(async ([name]) => {
      const directory = await (await navigator.storage.getDirectory()).getDirectoryHandle(name)
      const writer = await (await directory.getFileHandle('%2FPG_VERSION')).createWritable()
      await writer.write('12\n')
      await writer.close()
    }, opfs)
    await north.reload()
    expect(await rows(north, story)).toEqual(['1 null true c 1 deposited north'])
    expect(await north.call('exportUnsynced')).toContain(keys[0])
    const after = await directories(north)
    expect([after.opfs.length, after.opfs.includes(opfs[0]), after.idb]).toEqual([1, false, []])

    await north.sync()
    expect((await rows(north, balances)).slice(1)).toEqual(['a 90 0', 'b 10 0', 'c 3 0'])
    expect(await Promise.all(keys.map(north.outcome))).toMatchObject([{ status: 'confirmed' }, { status: 'confirmed' }])
    expect(await north.status()).toMatchObject({ recovery: { count: 1 }, lastError: null })
  })

  await test.step('going back to indexedDb() keeps the pending work, and so does coming again', async () => {
    north.proxy.setOnline(false)
    const appendKey = await north.run('withdraw', { amount: 10 })
    await north.call('close')
    await north.open({ ledger: 'indexedDb' })
    expect(await north.outcome(appendKey)).toBe('pending')
    await north.sync()
    north.proxy.setOnline(false)
    await north.run('withdraw', { amount: 1 })
    await north.reload()
    expect((await rows(north, balances)).slice(1)).toEqual(['a 79 1', 'b 10 0', 'c 3 0'])
  })

  await test.step('destroy leaves nothing, whatever queries come meanwhile', async () => {
    const codes = await north.page.evaluate(async () => {
      let isDone = false
      const destroying = store.destroy({ discardPending: true }).finally(() => {
        isDone = true
      })
      const queries = []
      while (!isDone && queries.length < 1000) {
        queries.push(store.sql('SELECT * FROM events').then(String, ({ code }) => code))
        await new Promise((resolve) => setTimeout(resolve, 5))
      }
      await destroying
      return [...new Set(await Promise.all(queries))]
    })
    expect(codes).toEqual(['destroyed'])
    await expect.poll(() => north.locks()).toEqual([])
    expect([await directories(north), await north.page.evaluate(() => indexedDB.databases())]).toEqual([
      { opfs: [], idb: [] },
      [],
    ])
  })
})

test('without OPFS it uses IndexedDB and stays there, and an asset that cannot be had is named', async ({ launch }) => {
  const north = await launch('north')
  await north.open({ model: 'pgliteWithoutOpfs' })
  // More than the WAL may hold, so that files grow, are replaced and are removed.
  await north.page.evaluate(async () => {
    const data = Array.from({ length: 25_000 }, () => crypto.randomUUID()).join()
    for (let n = 0; n < 4; n++) await store.append('note', `n${n}`, [{ event: 'written', data }], { expect: 'any' })
  })
  await north.sync()
  north.proxy.setOnline(false)
  await north.run('deposit', { amount: 5 })
  const sizes = 'SELECT entity_key, pending, length(data::text) FROM events ORDER BY position'
  const held = [...[0, 1, 2, 3].map((n) => `n${n} false 925001`), 'a true 13']
  const chosen = await directories(north)
  expect(chosen).toMatchObject({ opfs: [], idb: { length: 1 } })
  const [wal] = await rows(north, 'SELECT sum(size) FROM pg_ls_waldir()')
  expect(Number(wal)).toBeLessThan(10e6)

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
  expect([await rows(north, sizes), await directories(north)]).toEqual([held, chosen])
  await north.call('destroy', { discardPending: true })
  expect(await north.page.evaluate(() => indexedDB.databases())).toEqual([])
})
