import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, copyFileSync, existsSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { listen, sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer, jwt } from 'ledgerline/server'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { model } from '../packages/shared/test/bank.ts'
import { sign, temporaryFolder, upTo } from './server/test/caller.ts'
import { Postgres } from './support/postgres.ts'
import { cliPath, pushTo, readServerLog } from './support/processes.ts'

const cwd = temporaryFolder()
const database = new Postgres()
let pool
beforeAll(async () => {
  await database.start()
  pool = new pg.Pool({ connectionString: database.url })
}, 60_000)
afterAll(async () => {
  await pool.end()
  await database.close()
})

function start(args, { input = '', env = {}, node = [] } = {}) {
  const child = spawn(process.execPath, [...node, cliPath, ...args], {
    cwd,
    env: { ...process.env, NODE_COMPILE_CACHE: join(cwd, 'cache'), ...env },
  })
  const seen = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (seen[name] += text))
  child.stdin.on('error', () => {}).end(input)
  onTestFinished(() => void child.kill('SIGKILL'))
  return { child, seen, ended: once(child, 'close').then(([status]) => ({ status, ...seen })) }
}

/** Gives what it printed, or its one line of failure. */
async function cli(args, options = {}) {
  const { status, stdout, stderr } = await start(args, options).ended
  if (status === 0) return stdout
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^ledgerline: .*\n$/)])
  return `FAILED ${stderr}`
}

const importText = (input, ...flags) => cli(['import', '-', ...flags], { input })
const forAll = (cases, check) => Promise.all(cases.map(check))
const parseLines = (text) => text.split('\n').flatMap((line) => (line ? JSON.parse(line) : []))
const toLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('')
const file = (name) => ['--db', `sqlite:${name}.db`]
const schema = (name) => ['--db', database.url, '--schema', name]
const pathOf = (name) => join(cwd, `${name}.db`)
const stores = {
  SQLite: { flags: file, storage: (name) => sqlite(pathOf(name)) },
  Postgres: { flags: schema, storage: (name) => postgres({ url: database.url, schema: name }) },
}

function inSqlite(name, sql) {
  const db = new DatabaseSync(pathOf(name))
  db.exec(sql)
  db.close()
}

async function serve(storage, options = {}) {
  const server = createSyncServer({
    storage,
    ...(!('authenticate' in options) && { allowAnonymous: true }),
    ...options,
  })
  const listening = await listen(server, { port: 0 })
  onTestFinished(() => listening.close().then(() => server.close()))
  return listening.url
}

const command = (appendKey, name, input, entityKey = undefined) => ({ appendKey, command: { name, entityKey, input } })
const note = (appendKey, data, more = {}) => ({
  appendKey,
  writes: [{ entity: 'note', entityKey: 'n', previousId: 'any', events: [{ event: 'written', data, ...more }] }],
})
const bare = (count, from = 0) =>
  upTo(count).map((_, at) => ({
    entity: 'meter',
    entityKey: `m${(from + at) % 3}`,
    event: 'read',
    data: from + at,
    timestamp: new Date(Date.UTC(2020, 0, 1, 0, from + at)).toJSON(),
  }))

describe('a move', () => {
  const appends = [
    command('refused first', 'account.withdraw', { amount: 1 }, 'a'),
    command('deposit', 'account.deposit', { amount: 10 }, 'a'),
    command('transfer', 'transfer', { from: 'a', to: 'b', amount: 4 }),
    command('no events', 'account.empty', null, 'c'),
    command('refused', 'account.withdraw', { amount: 50 }, 'a'),
    note('awkward', ['\0', '\ud800', '\u2028', '😀'], { tags: ['t'], metadata: { by: 'x' } }),
    command('refill', 'account.deposit', { amount: 100 }, 'a'),
  ]

  test('from SQLite to Postgres and back keeps every outcome, cursor and byte', async () => {
    const old = await serve(sqlite(pathOf('old')), { model })
    const results = []
    for (const append of appends) results.push(...(await pushTo(old, { appends: [append], actor: 'ana' })))
    const { cursor } = await (await fetch(`${old}/v1/spaces/default/pull?limit=1`)).json()
    const log = await readServerLog(old)

    const exported = await cli(['export', ...file('old')])
    expect(parseLines(exported)).toMatchObject(log)
    expect(await importText(exported, ...schema('moved'))).toBe(
      'Imported 5 events and 3 outcomes without events into the space "default".\n',
    )
    expect(await importText(exported, ...schema('moved'))).toContain('Nothing to import')
    await importText(gzipSync(await cli(['export', ...schema('moved')])), ...file('back'))
    expect(await cli(['export', ...file('back')])).toBe(exported)

    const moved = await serve(stores.Postgres.storage('moved'), { model })
    const again = results.map((result) => (result.status === 'committed' ? { ...result, status: 'duplicate' } : result))
    expect(await pushTo(moved, { appends, actor: 'ana', cursor })).toEqual(again)
    expect(await readServerLog(moved)).toEqual(log)
    expect((await (await fetch(`${moved}/v1/spaces/default/events?tag=t`)).json()).events).toEqual([log[3]])

    await pushTo(old, { appends: [note('late', 1)] })
    expect(await importText(await cli(['export', ...file('old')]), ...schema('moved'))).toMatch(/1 event .* other 5/)
    expect(JSON.parse(await cli(['stats', '--json', ...schema('moved')]))).toMatchObject({
      events: 6,
      entities: 3,
      longestChain: 3,
      appends: 5,
      appendsWithoutEvents: 1,
      refusals: 2,
      earliest: log[0].timestamp,
      types: [{ entity: 'account', event: 'deposited', events: 3 }, { events: 2 }, { events: 1 }],
    })
  })

  test('keeps the spelling of payloads that SQL wrote, with line breaks and long numbers', async () => {
    const data = ' {"b": 1.0,\r\n "1": 12345678901234567890, "b": "\\u00e9"}\n'
    await cli(['migrate', ...schema('spelled')])
    await pool.query("SELECT spelled.append_event('a', 'k', 'e', $1::text, 'key')", [data])
    await importText(await cli(['export', ...schema('spelled')]), ...file('spelled'))
    await importText(await cli(['export', ...file('spelled')]), ...schema('spelled'), '--space', 'copy')
    expect((await pool.query('SELECT data::text FROM spelled.ledger')).rows).toEqual([{ data }, { data }])
    const cloud = await cli(['export', '--format', 'cloudevents', ...file('spelled')])
    expect(parseLines(cloud)).toMatchObject([{ specversion: '1.0', type: 'a.e', subject: 'k' }])
    expect(cloud).toContain('12345678901234567890')
    expect(await cli(['stats', '--spaces', ...schema('spelled')])).toBe('copy\ndefault\n')
  })

  test('carries more refusals than fit on the lines of its events, and misses none', async () => {
    const refused = upTo(250).map((n) => command(`r${n}`, 'account.withdraw', { amount: 1 }, 'a'))
    await pushTo(await serve(sqlite(pathOf('refusing')), { model }), { appends: [note('one', 1), ...refused] })
    const exported = await cli(['export', ...file('refusing')])
    expect(await importText(toLines(parseLines(exported).slice(0, -1)), ...file('all'))).toContain('200 of its 250')
    expect(existsSync(pathOf('all'))).toBe(false)
    expect(await importText(exported, ...file('all'))).toContain('1 event and 250 outcomes')
  })

  // Released files must import for good, and a table must keep giving the same IDs.
  test('reads the first format, and never gives a key a second outcome', async () => {
    const [, exported] = /```jsonl\n(.*?)```/s.exec(readFileSync(join(import.meta.dirname, '../docs/cli.md'), 'utf8'))
    await importText(exported, ...file('first'), '--space', 'household')
    expect(await cli(['export', ...file('first'), '--space', 'household'])).toBe(exported)

    const [event, { outcomes }] = parseLines(exported)
    const refusal = {
      ...outcomes[0],
      sequence: 0,
      timestamp: new Date().toJSON(),
      appendKey: event.appendKey,
      intent: event.intent,
    }
    const { ledgerlineExport, ...plain } = event
    const refused = { appendKey: outcomes[0].appendKey, intent: outcomes[0].intent }
    const conflicts = [
      [{ ...plain, data: 0 }, 'differs in its data'],
      [{ ...plain, appendKey: 'other' }, 'under another append key'],
      [{ ...plain, appendKey: 'other', eventId: undefined }, 'a second first event'],
      [
        { ...event, ...refused, ledgerlineExport: { ...ledgerlineExport, events: 1, outcomes: 0 } },
        'the space has refused',
      ],
      [{ ledgerlineExport: { ...ledgerlineExport, events: 0 }, outcomes: [refusal] }, 'another outcome'],
      [{ ...event, ledgerlineExport: { ...ledgerlineExport, events: 1 }, outcomes: [refusal] }, 'is also used'],
    ]
    await forAll(conflicts, async ([line, message]) => {
      expect(await importText(toLines([line]), ...file('first'), '--space', 'household')).toContain(message)
    })

    await importText(toLines(bare(1)), ...file('first'))
    expect(await importText(exported, ...file('first'))).toContain('--merge')
    await importText(exported, ...file('first'), '--merge')
    const [made, merged] = parseLines(await cli(['export', ...file('first')]))
    expect(made.eventId).toBe('775843ac-b612-828b-882b-e40aee09d628')
    expect(merged).toMatchObject({ ...plain, sequence: 2, token: expect.not.stringMatching(event.token) })
  })
})

test('a table imports once, adds only its new rows later, and leaves nothing when a row is bad', async () => {
  const columns = ['--key-column', 'id', '--event-column', 'what', '--time-column', 'when', '--actor-column', 'who']
  const flags = [...file('table'), '--entity', 'till', ...columns, '--number-column', 'sum']
  const zoned = [...flags, '--time-zone', 'Europe/Berlin']
  const csv = 'ID;What;When;Who;Sum\r\n1;paid;13.01.2030 10:00;ana;2,5\r\n1;paid;13.01.2030 10:00;ana;2,5\r\n'
  writeFileSync(join(cwd, 'till.csv.gz'), gzipSync(csv))
  expect(await importText(`${csv}1;paid;soon;ana;1\r\n`, ...zoned)).toMatch(/Line 4: "soon" .* Nothing was imported/)
  expect(await importText(csv, ...zoned, '--dry-run')).toMatch(/^Would import 2 events.*"data":\{"sum":2.5\}/s)
  expect(existsSync(pathOf('table'))).toBe(false)

  expect(await cli(['import', 'till.csv.gz', ...zoned])).toContain('Imported 2 events')
  expect(await importText(csv, ...flags, '--time-zone', 'Asia/Tokyo')).toMatch(/Line 2: .*--merge/)
  expect(await importText(`${csv}1;closed;14.01.2030 10:00;;\r\n`, ...zoned)).toMatch(/Imported 1 event .* other 2/)
  expect(await importText(csv, ...flags, '--time-zone', 'UTC')).toMatch(/Line 2: .* 1 h earlier. Check --time-zone/)
  const paid = { entity: 'till', event: 'paid', actor: 'ana', timestamp: '2030-01-13T09:00:00.000Z' }
  expect(parseLines(await cli(['export', ...file('table')]))).toMatchObject([paid, paid, { version: 3, data: {} }])
})

test('JSON Lines that were saved again and have grown add only their new rows, within one moment too', async () => {
  const [first] = bare(1)
  const spaced = toLines([{ ...first, data: { b: 1, a: 2 } }]).replaceAll(',', ', ')
  await importText(spaced, ...file('grown'))
  const [old, added] = [{ ...first, data: { a: 2, b: 1 } }, first]
  expect(await importText(toLines([added, old]), ...file('grown'))).toMatch(/Line 1: .*--merge/)
  expect(await importText(toLines([old, added]), ...file('grown'))).toMatch(/Imported 1 event .* other 1/)
})

describe('a sql-event-store', () => {
  const ids = upTo(3).map(() => crypto.randomUUID())
  const rows = (data, time) => `VALUES
    ('thing', '1', 'made', ${data('{"a": 1}')}, 'k1', NULL, '${ids[0].toUpperCase()}', ${time}, 2),
    ('thing', '2', 'made', ${data('7')}, 'k2', NULL, '${ids[1]}', ${time}, 9),
    ('thing', '1', 'used', ${data('[]')}, 'k3', '${ids[0]}', '${ids[2]}', ${time}, 10)`
  const table = (id, time) => `ledger (entity text, entity_key text, event text, data jsonb, append_key text,
    previous_id ${id}, event_id ${id}, timestamp ${time}, sequence integer PRIMARY KEY)`
  const literal = (json) => `'${json}'`
  const timestamp = '2020-01-01T00:00:00.000Z'
  const expected = [
    { sequence: 1, entityKey: '1', data: { a: 1 }, appendKey: 'k1', eventId: ids[0], timestamp },
    { sequence: 2, entityKey: '2', data: 7, appendKey: 'k2', eventId: ids[1], timestamp },
    { sequence: 3, version: 2, event: 'used', previousId: ids[0], eventId: ids[2], timestamp },
  ]

  test('in SQLite imports in both of its schemas, and is left as it was', async () => {
    const binary = rows((json) => `jsonb('${json}')`, Date.parse(timestamp))
    inSqlite('theirs', `CREATE TABLE ${table('text', 'integer')}; INSERT INTO ledger ${binary}`)
    const early = 'events (entity, entityKey, event, data, commandId, previousId, eventId, ts, sequence)'
    inSqlite('early', `CREATE TABLE ${early}; INSERT INTO events ${rows(literal, "'2020-01-01 00:00:00'")}`)
    const before = readFileSync(pathOf('theirs'))
    await cli(['import', 'theirs.db', ...file('ours')])
    expect(parseLines(await cli(['export', ...file('ours')]))).toMatchObject(expected)
    expect(await cli(['import', 'sqlite:early.db', ...file('ours')])).toContain('already has all 3 events')
    expect(await cli(['import', 'theirs.db', ...file('theirs')])).toContain('another --db')
    expect(await cli(['stats', ...file('theirs')])).toContain('no Ledgerline tables')
    expect(readFileSync(pathOf('theirs')).equals(before)).toBe(true)
  })

  test('in Postgres imports beside itself, and its two first events are named', async () => {
    await pool.query(`CREATE TABLE ${table('uuid', 'timestamptz')};
      INSERT INTO ledger ${rows(literal, "'2020-01-01 01:00:00.0004+01'")}`)
    await cli(['import', database.url, ...schema('ours')])
    expect(parseLines(await cli(['export', ...schema('ours')]))).toMatchObject(expected)
    await pool.query("INSERT INTO ledger VALUES ('thing', '2', 'made', '1', 'k4', NULL, gen_random_uuid(), now(), 11)")
    expect(await cli(['import', database.url, ...schema('ours')])).toContain('sequence 11: it is a second first event')
  })
})

test('an import that is stopped while it writes leaves nothing, and can be run again', async () => {
  const input = toLines(bare(600))
  await cli(['migrate', ...schema('stopped')])
  const holder = await pool.connect()
  onTestFinished(() => holder.release(true))
  // The import's second batch waits for this row.
  await holder.query("BEGIN; INSERT INTO stopped.ledger_tags VALUES ('default', 'held', 601)")
  const held = input + toLines([{ ...bare(1, 600)[0], tags: ['held'] }])
  const waiting = async () => (await pool.query('SELECT pid FROM pg_locks WHERE NOT granted')).rowCount
  const interrupted = start(['import', ...schema('stopped')], { input: held })
  await expect.poll(waiting).toBe(1)
  interrupted.child.kill('SIGINT')
  expect(await interrupted.ended).toMatchObject({ status: 130, stderr: expect.stringContaining('Interrupted') })
  await holder.query('ROLLBACK')
  expect(await importText(held, ...schema('stopped'))).toBe('Imported 601 events into the space "default".\n')
})

test('a SQLite import that fails on its last row leaves nothing', async () => {
  await cli(['migrate', ...file('failing')])
  const fault = "BEFORE INSERT ON ledger WHEN NEW.sequence = 600 BEGIN SELECT RAISE(ABORT, 'disk trouble'); END"
  inSqlite('failing', `CREATE TRIGGER fault ${fault}`)
  expect(await importText(toLines(bare(600)), ...file('failing'))).toContain('disk trouble')
  inSqlite('failing', 'DROP TRIGGER fault')
  expect(await importText(toLines(bare(600)), ...file('failing'))).toContain('Imported 600 events')

  const { child, ended } = start(['export', ...file('failing')])
  child.stdout.destroy()
  expect(await ended).toMatchObject({ status: 0, stderr: '' })
})

test.each(Object.keys(stores))(
  'on %s, an import and a tail work beside a server that is being written to',
  async (name) => {
    const { flags, storage } = stores[name]
    const url = await serve(storage('live'))
    await pushTo(url, { appends: [note('before', 0), note('newest', '\x1b[2J\x9b2J\u202e')] })
    const tail = start(['tail', '--last', '1', ...flags('live')])
    await expect.poll(() => tail.seen.stdout).toContain(String.raw`note "n" v2 written  "\u001b[2J\u009b2J\u202e"`)

    let [pushed, imported] = [0, '']
    const importing = importText(toLines(bare(600)), ...flags('live')).then((text) => (imported = text))
    while (!imported && pushed < 5000) {
      expect(await pushTo(url, { appends: [note(`k${pushed++}`, 1)] })).toMatchObject([{ status: 'committed' }])
    }
    expect(await importing).toContain('Imported 600 events')
    const sequences = () => tail.seen.stdout.match(/^\d+/gm).map(Number)
    await expect.poll(sequences).toEqual(Array.from({ length: 601 + pushed }, (_, at) => at + 2))
    tail.child.kill('SIGINT')
    expect(await tail.ended).toMatchObject({ status: 0, stderr: '' })
    expect(await cli(['verify', ...flags('live')])).toMatch(/is sound: .* in 4 chains/)
  },
)

test('a tail fails when its SQLite file is replaced', async () => {
  await importText(toLines(bare(1)), ...file('replaced'))
  const tail = start(['tail', ...file('replaced')])
  await expect.poll(() => tail.seen.stdout).toContain('meter')
  rmSync(pathOf('replaced'))
  writeFileSync(pathOf('replaced'), '')
  expect(await tail.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('restored from a backup') })
})

test("the reading commands take a server's URL and a token", async () => {
  await importText(toLines(bare(2100)), ...file('served'))
  const secret = 'a secret of more than thirty-two characters'
  const db = ['--db', await serve(sqlite(pathOf('served')), { authenticate: jwt({ secret }) })]
  const env = { LEDGERLINE_TOKEN: await sign({ sub: 'ops', spaces: { default: 'read' } }, secret) }
  expect(await cli(['stats', ...db])).toMatch(/401.*--token/)
  expect(await cli(['verify', ...db], { env })).toContain('sound: 2,100 events in 3 chains')
  expect(await importText(await cli(['export', ...db], { env }), ...file('served'))).toContain('has all 2,100 events')

  const tail = start(['tail', '--json', '--after', '2099', ...db], { env })
  await expect.poll(() => tail.seen.stdout).toContain('"sequence":2100')
  await importText(toLines(bare(1, 2100)), ...file('served'))
  await expect.poll(() => parseLines(tail.seen.stdout)).toMatchObject(bare(2, 2099))
})

describe('verify', () => {
  const events = bare(9).map((event, at) => ({ ...event, appendKey: `k${at >> 1}` }))
  const unguard = `DROP TRIGGER ledger_no_update; DROP TRIGGER ledger_no_delete; DROP TRIGGER ledger_appends_no_delete;
    DROP INDEX ledger_by_event_id; DROP INDEX ledger_by_entity; PRAGMA ignore_check_constraints = ON;`
  const set = (change) => `UPDATE ledger SET ${change} WHERE sequence IN (5, 8)`

  test('names the first break of a damaged SQLite file', async () => {
    await importText(toLines(events), ...file('sound'))
    const damages = [
      ['DELETE FROM ledger WHERE sequence IN (4, 7)', 'at sequence 4: it is missing'],
      ['DELETE FROM ledger WHERE sequence > 7', 'at sequence 8: the log ends before it, and the append "k3"'],
      [set('previous_id = NULL'), 'at sequence 5: it is a second first event of meter "m1"'],
      [set('previous_id = event_id'), 'at sequence 5: it follows the event'],
      [set('version = 9'), 'at sequence 5: it is version 9 of meter "m1", and the next version is 2'],
      [set('event_id = (SELECT event_id FROM ledger WHERE sequence = 1)'), 'is also that of sequence 1'],
      [set("data = '{'"), 'at sequence 5: its data is not JSON'],
      [set("append_key = 'k1'"), 'at sequence 5: its append "k1" is recorded at sequences 3 to 4'],
      ["DELETE FROM ledger_appends WHERE append_key = 'k1'", 'at sequence 3: its append "k1" is not recorded'],
    ]
    await forAll(damages, async ([damage, message], index) => {
      copyFileSync(pathOf('sound'), pathOf(`damaged${index}`))
      inSqlite(`damaged${index}`, unguard + damage)
      expect(await cli(['verify', ...file(`damaged${index}`)])).toContain(message)
    })
    expect(await cli(['export', ...file('damaged0')])).toContain('The log is damaged')

    // A page of the table, and one of an index that the walk does not use.
    const db = new DatabaseSync(pathOf('sound'))
    const sql = "SELECT name, rootpage FROM sqlite_master WHERE name IN ('ledger', 'ledger_by_time')"
    for (const { name, rootpage } of db.prepare(sql).all()) {
      copyFileSync(pathOf('sound'), pathOf(name))
      const handle = openSync(pathOf(name), 'r+')
      writeSync(handle, Buffer.alloc(4096), 0, 4096, (Number(rootpage) - 1) * 4096)
      closeSync(handle)
      expect(await cli(['verify', ...file(name)])).toMatch(/^FAILED .* is broken (at or after sequence 1|in its file)/)
    }
    db.close()
  })

  test('names a fork in Postgres', async () => {
    await importText(toLines(events), ...schema('forked'))
    await pool.query(`ALTER TABLE forked.ledger DISABLE TRIGGER USER; UPDATE forked.ledger
      SET previous_id = (SELECT event_id FROM forked.ledger WHERE sequence = 2) WHERE sequence = 8`)
    expect(await cli(['verify', ...schema('forked')])).toMatch(
      /at sequence 8: it follows .* newest event of meter "m1"/,
    )
  })
})

test('a terminal gets a bar and no control sequence from an event, with the SQLite that Node 20 uses', async () => {
  const terminal = 'process.stdout.isTTY = process.stderr.isTTY = true; process.stderr.columns = 80'
  writeFileSync(join(cwd, 'terminal.mjs'), `${terminal}; delete process.getBuiltinModule`)
  const node = ['--import', pathToFileURL(join(cwd, 'terminal.mjs')).href]
  const input = toLines([{ ...bare(1)[0], data: '\x9b31m\x7f' }])
  expect((await start(['import', ...file('shown')], { input, node }).ended).stderr).toContain('Writing [')
  expect(await cli(['export', ...file('shown')], { node })).toContain(String.raw`"data":"\u009b31m\u007f"`)
  expect((await start(['import', ...file('shown')], { input: '{\x1b[2J' }).ended).stderr).not.toContain('\x1b')
})

test('reading creates no database, and a wrong flag gets one clear line', async () => {
  const failures = [
    ...['export', 'verify', 'tail', 'stats'].map((name) => [[name], '"sqlite:ledgerline.db" does not exist']),
    [['export', ...schema('absent')], 'has no Ledgerline tables'],
    [['import', 'absent.csv'], 'Cannot read "absent.csv": it does not exist'],
    [['export', '--db', 'http://127.0.0.1:1', '--token', 'a\nb'], 'must be the token alone'],
    [['import', 'a', 'b'], 'Give one FILE'],
    [['import', '-', '--time-zone', 'Mars'], '--time-zone must be'],
    [['import', '-', '--time-zone', 'BST'], 'BST is an abbreviation'],
    [['export', '--space', 'a', '--space=b'], 'Give --space once'],
    [['import', '-', '--db', 'http://localhost'], "needs the server's database"],
  ]
  const printed = await Promise.all(failures.map(([args]) => cli(args)))
  expect(printed).toEqual(failures.map(([, message]) => expect.stringContaining(message as string)))
  expect(existsSync(pathOf('ledgerline'))).toBe(false)
  expect((await pool.query("SELECT FROM pg_namespace WHERE nspname = 'absent'")).rowCount).toBe(0)
})

test('each help has an example, and the manual has every flag', () =>
  forAll(['import', 'export', 'verify', 'tail', 'stats'], async (name) => {
    const help = await cli([name, '--help'])
    const manual = readFileSync(join(import.meta.dirname, '../docs/cli.md'), 'utf8')
    expect(help).toContain(`Example:\n  ledgerline ${name}`)
    expect(help.match(/(?<=^ {2})--[a-z-]+/gm).filter((flag) => !manual.includes(`\`${flag}`))).toEqual([])
  }))
