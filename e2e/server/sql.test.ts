import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { promisify } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { model } from '../../packages/shared/test/bank.ts'
import { Postgres } from '../support/postgres.ts'
import { cliPath } from '../support/processes.ts'
import { temporaryFolder, upTo } from './test/caller.ts'

const folder = temporaryFolder()
const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

const cli = (...args) =>
  promisify(execFile)(process.execPath, [cliPath, ...args]).then(
    ({ stdout }) => stdout,
    ({ stderr }) => stderr,
  )
const printed = (dialect) => cli('sql', '--dialect', dialect)
const unique = () => crypto.randomUUID()

async function connectTo(schema = 'public') {
  const client = new pg.Client({ connectionString: database.url, options: `-c search_path=${schema}` })
  await client.connect()
  return client
}

function viaPostgres(client, storage, close) {
  const query = async (sql, ...params) => (await client.query(sql, params)).rows
  const append = async (...values) =>
    (await query(`SELECT append_event(${values.map((_, at) => `$${at + 1}`)}) AS id`, ...values))[0].id
  return { query, append, storage, close }
}

// Each database is made from what `ledgerline sql` prints, and is then opened by a server.
const dialects = {
  async SQLite() {
    const db = new DatabaseSync(join(folder, 'surface.db'))
    db.exec(await printed('sqlite'))
    const query = async (sql, ...params) => db.prepare(sql.replace(/\$(\d)/g, '?$1')).all(...params)
    const columns = ['entity', 'entity_key', 'event', 'data', 'append_key', 'previous_id', 'space']
    const append = async (...values) => {
      const insert = `INSERT INTO append_event (${columns.slice(0, values.length)}) VALUES (${values.map((_, at) => `$${at + 1}`)})`
      return (
        await query(`${insert} RETURNING (SELECT event_id FROM ledger WHERE append_key = $5) AS id`, ...values)
      )[0].id
    }
    return { query, append, storage: sqlite(join(folder, 'surface.db')), close: () => db.close() }
  },
  async Postgres() {
    const client = await connectTo()
    await client.query(await printed('postgres'))
    return viaPostgres(client, postgres({ url: database.url, migrate: false }), () => client.end())
  },
  async PGlite() {
    const client = new PGlite()
    await client.exec(await printed('postgres'))
    return viaPostgres(client, postgres({ client, migrate: false }), () => client.close())
  },
}

describe.each(Object.keys(dialects))('the SQL surface on %s', (dialect) => {
  let db
  let server
  const ids = {}
  const isPostgres = dialect !== 'SQLite'
  const pull = async (space, query = '') => (await server.request(`/v1/spaces/${space}/pull?${query}`)).json()
  beforeAll(async () => {
    db = await dialects[dialect]()
    server = createSyncServer({ storage: db.storage, model, allowAnonymous: true })
    ids.first = await db.append('note', 'a', 'written', '1', 'k1')
    ids.newest = await db.append('note', 'a', 'written', '2', 'k2', ids.first)
    ids.other = await db.append('note', 'b', 'written', '3', 'k3', null)
    return () => server.close().then(db.close)
  }, 60_000)

  test('appends go to the default space, and replay in order', async () => {
    const rows = await db.query('SELECT * FROM replay_events')
    expect(rows.map(({ event_id, sequence, space }) => [event_id, Number(sequence), space])).toEqual(
      Object.values(ids).map((id, at) => [id, at + 1, 'default']),
    )
    expect(ids.first).toMatch(/^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/)
    expect(Object.keys(rows[0]).slice(0, 6)).toEqual(['entity', 'entity_key', 'event', 'data', 'timestamp', 'event_id'])
  })

  test.each([
    [() => [null, 'c', 'written', '0', 'k'], 'entity is missing'],
    [() => ['note', null, 'written', '0', 'k'], 'entity_key is missing'],
    [() => ['note', 'c', null, '0', 'k'], 'event is missing'],
    [() => ['note', 'c', 'written', null, 'k'], 'data is missing'],
    [() => ['note', 'c', 'written', '0', null], 'append_key is missing'],
    [() => ['no\nte', 'c', 'written', '0', 'k'], 'entity must be non-empty text without control characters'],
    [() => ['note', '', 'written', '0', 'k'], 'entity_key must be non-empty'],
    [() => ['note', 'c', 'written', '{', 'k'], /json/i],
    [() => ['note', 'a', 'written', '0', 'k1', ids.newest], 'append_key is already used'],
    [() => ['note', 'a', 'written', '0', 'k'], 'only be null for the first event'],
    [() => ['note', 'a', 'written', '0', 'k', ids.other], 'an event of the same entity'],
    [() => ['note', 'a', 'written', '0', 'k', ids.newest, 'elsewhere'], 'an event of the same entity'],
    [() => ['note', 'a', 'written', '0', 'k', ids.first], 'the newest event'],
  ])('a bad append raises its own error, and leaves nothing (%#)', async (values, message) => {
    await expect(db.append(...values())).rejects.toThrow(message)
    expect(await db.query("SELECT 1 FROM ledger_appends WHERE append_key = 'k'")).toEqual([])
  })

  test.each([
    ["UPDATE ledger SET event = 'x'", 'cannot be updated'],
    ['DELETE FROM ledger', 'cannot be deleted'],
    ['DELETE FROM ledger_appends', 'cannot be deleted'],
    ...(isPostgres ? [['TRUNCATE ledger', 'cannot be truncated']] : []),
    [
      "INSERT INTO ledger (sequence, version, entity, entity_key, event, data, append_key) VALUES (9, 1, 'n', 'n', 'e', '0', 'k1')",
      'sequence must be the next',
    ],
    [
      "INSERT INTO ledger (sequence, version, entity, entity_key, event, data, append_key) VALUES (4, 1, 'n', 'n', 'e', '0', 'k1')",
      'must be recorded',
    ],
  ])('%s raises', async (sql, message) => {
    await expect(db.query(sql)).rejects.toThrow(message)
  })

  test('rows appended by SQL reach a waiting device, and the model decides on them', async () => {
    const space = unique()
    await server.space(space).execute('account', 'a', 'deposit', { amount: 1 })
    const { cursor, events } = await pull(space)
    const waiting = pull(space, `cursor=${cursor}&wait=50`)
    const eventId = await db.append(
      'account',
      'a',
      'deposited',
      '{"amount": 9}',
      unique(),
      events[0].eventId.toUpperCase(),
      space,
    )
    const [event] = (await waiting).events
    expect(event).toMatchObject({
      sequence: 2,
      version: 2,
      eventId,
      previousId: events[0].eventId,
      data: { amount: 9 },
    })
    expect(Math.abs(Date.parse(event.timestamp) - Date.parse(events[0].timestamp))).toBeLessThan(60_000)
    expect((await server.space(space).execute('account', 'a', 'empty')).events[0].data).toEqual({ amount: 10 })
  })

  test('a plain insert into the ledger, of several rows, is so many appends', async () => {
    const space = unique()
    const row = (key) => `($1, 'note', '${key}', 'written', '0', '${key}')`
    await db.query(
      `INSERT INTO ledger (space, entity, entity_key, event, data, append_key) VALUES ${['x', 'y'].map(row)}`,
      space,
    )
    expect((await pull(space)).events).toMatchObject([
      { sequence: 1, entityKey: 'x' },
      { sequence: 2, entityKey: 'y' },
    ])
  })

  if (!isPostgres) return

  test('replay_events_after gives the later events of that space, and raises for an unknown ID', async () => {
    expect(await db.query('SELECT event_id FROM replay_events_after($1)', ids.first)).toEqual([
      { event_id: ids.newest },
      { event_id: ids.other },
    ])
    await expect(db.query('SELECT * FROM replay_events_after($1)', unique())).rejects.toThrow('does not exist')
    await expect(db.query("SELECT * FROM replay_events_after($1, 'elsewhere')", ids.first)).rejects.toThrow(
      'does not exist',
    )
  })

  test('append_event takes a literal, json or jsonb, and ledger_jsonb reads any payload', async () => {
    const space = unique()
    const data = [
      `'{"n":0}'`,
      "json_build_object('n', 1)",
      "jsonb_build_object('n', 2)",
      String.raw`'{"n":3,"s":"\u0000\ud800\\u0000\ud83d\ude00"}'`,
    ]
    for (const [at, value] of data.entries())
      await db.query(`SELECT append_event('note', '${at}', 'written', ${value}, '${at}', space_in => $1)`, space)
    const rows = await db.query(
      `SELECT ledger_jsonb(data) AS data FROM replay_events WHERE space = $1 AND ledger_jsonb(data) ? 'n'`,
      space,
    )
    expect(rows.map((row) => row.data)).toEqual([{ n: 0 }, { n: 1 }, { n: 2 }, { n: 3, s: '\ufffd\ufffd\\u0000😀' }])
  })
})

describe('several connections to Postgres', () => {
  async function start(count) {
    const schema = `s${unique().slice(0, 8)}`
    const server = createSyncServer({ storage: postgres({ url: database.url, schema }), model, allowAnonymous: true })
    await server.space().list('note')
    const clients = await Promise.all(upTo(count).map(() => connectTo(schema)))
    onTestFinished(() => Promise.all([server, ...clients].map((one) => (one.end ?? one.close).call(one))))
    const keys = async () =>
      (await (await server.request('/v1/spaces/default/pull')).json()).events.map(({ entityKey }) => entityKey)
    return { server, clients, schema, keys }
  }
  const append = (client, key) => client.query("SELECT append_event('note', $1, 'written', '0', $2)", [key, unique()])
  const isWaiting = async (client) => (await client.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount

  test('of two first events for one entity, one commits', async () => {
    const {
      clients: [one, two],
      keys,
    } = await start(2)
    await one.query('BEGIN')
    await append(one, 'a')
    const second = append(two, 'a').catch(({ message }) => message)
    await expect.poll(() => isWaiting(one)).toBe(1)
    await one.query('COMMIT')
    expect([await second, await keys()]).toEqual([expect.stringContaining('only be null'), ['a']])
  })

  test.each([
    ['COMMIT', ['slow', 'quick']],
    ['ROLLBACK', ['quick']],
  ])(
    'while a transaction stalls and then ends with %s, a reader is not stuck and misses nothing',
    async (ending, expected) => {
      const {
        server,
        clients: [slow],
        keys,
      } = await start(1)
      const write = (space) =>
        server.space(space).append('note', 'quick', [{ event: 'written', data: 0 }], { expect: 'new' })
      await slow.query('BEGIN')
      await append(slow, 'slow')
      const quick = write('default')
      await expect.poll(() => isWaiting(slow)).toBe(1)
      expect([await keys(), (await write('other')).sequence]).toEqual([[], 1])
      await slow.query(ending)
      expect([(await quick).sequence, await keys()]).toEqual([expected.length, expected])
    },
  )

  test('a push that waits too long behind a stalled transaction gets 503, and frees its connection', async () => {
    const {
      clients: [slow],
      schema,
    } = await start(1)
    const server = createSyncServer({
      storage: postgres({ url: database.url, schema, maxConnections: 1 }),
      allowAnonymous: true,
      log() {},
    })
    onTestFinished(server.close)
    await slow.query('BEGIN')
    await append(slow, 'slow')
    const body = JSON.stringify({
      appends: [{ appendKey: 'k', writes: [{ entity: 'note', entityKey: 'n', previousId: null, events: [] }] }],
    })
    const statuses = [
      (await server.request('/v1/spaces/default/push', { method: 'POST', body })).status,
      (await server.request('/healthz')).status,
    ]
    expect(statuses).toEqual([503, 200])
  })

  test("a command runs inside the app's own transaction, and shares its fate", async () => {
    const {
      server,
      clients: [client],
    } = await start(1)
    await client.query('CREATE TABLE payouts (amount integer)')
    await server.space().execute('account', 'a', 'deposit', { amount: 10 })
    for (const ending of ['ROLLBACK', 'COMMIT']) {
      await client.query('BEGIN')
      await client.query('INSERT INTO payouts VALUES (10)')
      await server.space('default', { transaction: client }).execute('account', 'a', 'withdraw', { amount: 10 })
      expect((await server.space().get('account', 'a')).state.balance).toBe(10)
      await client.query(ending)
    }
    expect([
      (await server.space().get('account', 'a')).version,
      (await client.query('TABLE payouts')).rowCount,
    ]).toEqual([2, 1])
  })

  test("a first command inside the app's transaction makes the server's own schema, durably, and leaves the search path", async () => {
    const {
      clients: [client],
      schema,
    } = await start(1)
    const server = createSyncServer({
      storage: postgres({ url: database.url, schema: `${schema}b` }),
      model,
      allowAnonymous: true,
    })
    onTestFinished(server.close)
    await client.query('SET synchronous_commit = off; BEGIN')
    await server.space('default', { transaction: client }).execute('account', 'a', 'deposit', { amount: 1 })
    const { rows } = await client.query(
      "SELECT current_schema() AS schema, current_setting('synchronous_commit') AS sync",
    )
    await client.query('COMMIT')
    expect([rows, (await server.space().get('account', 'a')).version]).toEqual([[{ schema, sync: 'on' }], 1])
  })

  test('two servers whose default is REPEATABLE READ fail no write', async () => {
    const { schema } = await start(0)
    const url = `${database.url}?options=${encodeURIComponent('-c default_transaction_isolation=repeatable\\ read')}`
    const servers = [0, 1].map(() =>
      createSyncServer({ storage: postgres({ url, schema }), model, allowAnonymous: true }),
    )
    onTestFinished(() => Promise.all(servers.map((server) => server.close())))
    const write = async (server, index) => {
      for (const _ of upTo(20)) await server.space().execute('account', `e${index}`, 'deposit', { amount: 1 })
    }
    await Promise.all(servers.map(write))
    expect((await servers[0].space().list('account')).map(({ version }) => version)).toEqual([20, 20])
  })

  test('a space that the statistics have not seen is probed, not scanned', async () => {
    const {
      server,
      clients: [client],
    } = await start(1)
    const fill = (space) =>
      client.query(
        "SELECT append_event('note', n::text, 'written', '0', n::text, NULL, $1) FROM generate_series(1, 1000) n",
        [space],
      )
    await fill('old')
    await client.query('ANALYZE ledger, ledger_appends')
    await fill('new')
    await client.query('SELECT pg_stat_force_next_flush()')
    await client.query('BEGIN')
    await server.space('new', { transaction: client }).execute('account', 'a', 'deposit', { amount: 1 })
    const { rows } = await client.query(
      'SELECT sum(seq_tup_read + idx_tup_fetch)::int AS read FROM pg_stat_xact_user_tables',
    )
    expect(rows[0].read).toBeLessThan(50)
  })

  test('plans that were made on an empty ledger still probe by event ID, and a tag query reads only its own events', async () => {
    const {
      clients: [client],
      schema,
    } = await start(1)
    const server = createSyncServer({ storage: postgres({ client, schema }), allowAnonymous: true })
    const push = (count, tags) => {
      const events = upTo(count).map(() => ({ eventId: unique(), event: 'written', data: 0, tags }))
      const appends = [
        { appendKey: unique(), writes: [{ entity: 'note', entityKey: unique(), previousId: null, events }] },
      ]
      return server.request('/v1/spaces/default/push', { method: 'POST', body: JSON.stringify({ appends }) })
    }
    const rowsRead = async (work) => {
      await client.query('SELECT pg_stat_force_next_flush()')
      await client.query('BEGIN')
      await work()
      const sql =
        "SELECT sum(pg_stat_get_xact_tuples_returned(oid))::int AS read FROM pg_class WHERE relname LIKE 'ledger%'"
      return (await client.query(sql).finally(() => client.query('COMMIT'))).rows[0].read
    }
    for (const count of [...Array(10).fill(1), 3000]) await push(count, ['all'])
    expect(await rowsRead(() => push(20))).toBeLessThan(300)
    await client.query('ANALYZE')
    expect(await rowsRead(() => server.space().events({ tag: 'all', from: 2990 }))).toBeLessThan(300)
  })

  test.each([
    ['timestamp', "'infinity'", 'ledger_timestamp'],
    ['commit_token', "'A-B'", 'ledger_commit_token'],
    ['actor', "''", 'ledger_names_plain'],
    ['actor', "E'a\\nb'", 'ledger_names_plain'],
    ['schema_version', '9007199254740992', 'schema_version'],
    ['tags', `'["a", 1]'`, 'each of tags must be'],
    ['tags', `'["a\\tb"]'`, 'each of tags must be'],
  ])('a row whose %s devices could not read is refused: %s', async (column, value, message) => {
    const {
      clients: [client],
    } = await start(1)
    const insert = `INSERT INTO ledger (entity, entity_key, event, data, append_key, ${column}) VALUES ('n', 'n', 'e', '0', 'k', ${value})`
    await expect(client.query(insert)).rejects.toThrow(message)
  })

  test('nothing rests on a session: each statement may get any connection, freshly reset', async () => {
    const { clients } = await start(3)
    const idle = [...clients]
    const pooler = {
      async query(sql, params) {
        await expect.poll(() => idle.length).toBeGreaterThan(0)
        const client = idle.shift()
        return client.query(sql, params).finally(() => client.query('DISCARD ALL').then(() => idle.push(client)))
      },
    }
    const [writer, reader] = [0, 1].map(() =>
      createSyncServer({ storage: postgres({ client: pooler, schema: 'pooled' }), model, allowAnonymous: true }),
    )
    await writer.space().list('account')
    const waiting = reader.request('/v1/spaces/default/pull?wait=50')
    await writer.space().execute('account', 'a', 'deposit', { amount: 1 })
    expect((await (await waiting).json()).events).toHaveLength(1)
  })
})

describe.each([
  [
    'SQLite',
    () => ['--db', `sqlite:${join(folder, 'migrated.db')}`],
    async (sql) => new DatabaseSync(join(folder, 'migrated.db')).exec(sql),
  ],
  [
    'Postgres',
    () => ['--db', database.url, '--schema', 'migrated'],
    (sql) => connectTo('migrated').then((client) => client.query(sql).finally(() => client.end())),
  ],
])('ledgerline migrate on %s', (_, flags, execute) => {
  test('may run four times at once, and refuses a newer schema', async () => {
    expect(await Promise.all(upTo(4).map(() => cli('migrate', ...flags())))).toEqual(
      Array(4).fill(expect.stringContaining('is up to date')),
    )
    await execute('INSERT INTO ledger_schema VALUES (99)')
    for (const command of ['migrate', 'serve'])
      expect(await cli(command, ...flags())).toMatch(/^ledgerline: The database has schema version 99.*\n$/)
  })
})

test('many migrations of Postgres that start in the same instant all succeed', async () => {
  const storages = upTo(8).map(() => postgres({ url: database.url, schema: 'raced' }))
  onTestFinished(() => Promise.all(storages.map((storage) => storage.close())))
  expect(await Promise.all(storages.map((storage) => storage.readHeads([])))).toEqual(Array(8).fill([]))
})

test('a database that is not migrated, or not there, is named without its password', async () => {
  const storage = postgres({ url: database.url, schema: 'absent', migrate: false })
  await expect(storage.readHeads([]).finally(storage.close)).rejects.toThrow('Run "ledgerline migrate"')
  const message = await cli(
    'serve',
    '--db',
    database.url.replace('postgres@', 'postgres:hunter2@').replace(/postgres$/, 'absent'),
  )
  expect(message).toBe('ledgerline: Cannot use the Postgres database: database "absent" does not exist\n')
})
