import { readFileSync, writeFileSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { id, raw, serve, statuses, temporaryFile, write } from '../../test/client.ts'
import { sqlite } from './sqlite.ts'

afterEach(() => vi.restoreAllMocks())

function openDirectly(file) {
  const db = new DatabaseSync(file)
  onTestFinished(() => db.close())
  return db
}

function useLibsql() {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined)
}

describe('the database itself', () => {
  const insert = (
    verb,
    {
      sequence = 4,
      key = 'a',
      version = 3,
      previous = id(2),
      event = id(9),
      appendKey = 'sql',
      data = '1',
      rowid = 'NULL',
    },
  ) =>
    `${verb} INTO ledger (rowid, space, sequence, entity, entity_key, version, event, data, append_key, previous_id, event_id, timestamp, commit_token)
     VALUES (${rowid}, 's', ${sequence}, 'note', '${key}', ${version}, 'written', '${data}', '${appendKey}', ${previous ? `'${previous}'` : 'NULL'}, '${event}', 0, 'a')`
  const record = (verb, key) =>
    `${verb} INTO ledger_appends (space, append_key, sequence, event_count, recorded_at) VALUES ('s', '${key}', 4, 1, 0)`

  async function seeded() {
    const file = temporaryFile()
    const client = serve({ storage: sqlite(file) })
    await client.push(raw('k1', write('a', null, 1, 2), write('b', null, 3)))
    const db = openDirectly(file)
    db.exec(record('INSERT', 'sql'))
    return { ...client, db }
  }

  test.each([
    ["UPDATE ledger SET data = '0'", 'cannot be updated'],
    ['DELETE FROM ledger', 'cannot be deleted'],
    ['DELETE FROM ledger_appends', 'cannot be deleted'],
    ['UPDATE ledger_appends SET intent = NULL', 'cannot be updated'],
    [record('REPLACE', 'k1'), 'append_key is already used'],
    [insert('INSERT', { previous: null, version: 1 }), 'only be null for the first event'],
    [insert('INSERT', { previous: id(1), version: 2 }), 'the newest event'],
    [insert('INSERT', { previous: id(3) }), 'the same entity'],
    [insert('INSERT', { key: 'new', version: 1 }), 'the same entity'],
    [insert('INSERT', { version: 4 }), 'version must be the next'],
    [insert('INSERT', { sequence: 5 }), 'sequence must be the next'],
    [insert('INSERT', { appendKey: 'k1' }), 'must be recorded'],
    [insert('INSERT', { data: '{' }), 'json_valid'],
    [insert('REPLACE', { sequence: 3 }), 'sequence must be the next'],
    [insert('REPLACE', { event: id(1) }), 'event_id is already used'],
    [insert('REPLACE', { rowid: 1 }), 'cannot be replaced'],
  ])('refuses what would break the ledger (%#)', async (sql, message) => {
    const { db, events } = await seeded()
    const before = await events()
    expect(() => db.exec(sql)).toThrow(message)
    expect(await events()).toEqual(before)
  })

  test('takes a row that keeps the rules, and a waiting reader gets it', async () => {
    const { db, pull } = await seeded()
    const waiting = pull({ cursor: (await pull()).cursor, wait: 50 })
    await pull()
    db.exec(insert('INSERT', {}))
    expect((await waiting).events).toMatchObject([{ sequence: 4, eventId: id(9) }])
    expect(db.prepare('PRAGMA journal_mode').get().journal_mode).toBe('wal')
  })
})

test('one file serves node:sqlite and libsql in turn, with its cursors and outcomes', async () => {
  const file = temporaryFile('new/folder/ledger.db')
  let cursor = ''
  for (const round of [0, 1, 2, 3]) {
    if (round % 2 === 0) useLibsql()
    const { push, pull, server } = serve({ storage: sqlite(file), model })
    const deposit = (n) => ({
      appendKey: `k${n}`,
      command: { name: 'account.deposit', entityKey: 'é😀', input: { amount: 1 } },
    })
    const tooMuch = {
      appendKey: `no${round}`,
      command: { name: 'account.withdraw', entityKey: 'é😀', input: { amount: 9 } },
    }
    const results = await push(deposit(round), deposit(0), tooMuch)
    expect(results).toMatchObject([
      { status: 'committed', sequence: round + 1 },
      { status: 'duplicate', sequence: 1 },
      { message: `Only ${round + 1} left` },
    ])
    const page = await pull({ cursor })
    expect(page.events).toMatchObject([{ entityKey: 'é😀', version: round + 1 }])
    cursor = page.cursor
    await server.close()
  }
})

test('two servers on one file keep the rules between them', async () => {
  const file = temporaryFile()
  const servers = [serve({ storage: sqlite(file), model }), serve({ storage: sqlite(file), model })]
  const run = (server, appendKey, name, amount) =>
    servers[server].push({ appendKey, command: { name, entityKey: 'a', input: { amount } } })
  await run(0, 'k', 'account.deposit', 10)
  const results = await Promise.all(Array.from({ length: 20 }, (_, n) => run(n % 2, `k${n}`, 'account.withdraw', 1)))
  expect(statuses(results.flat()).sort()).toEqual([
    ...Array(10).fill('committed'),
    ...Array(10).fill('insufficient-funds'),
  ])
  const twins = await Promise.all([0, 1].map((server) => run(server, 'twin', 'account.deposit', 1)))
  expect(statuses(twins.flat()).sort()).toEqual(['committed', 'duplicate'])
})

test('a commit that fails leaves nothing, and does not fail other spaces that shared its transaction', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const file = temporaryFile()
  const { post, pull } = serve({ storage: sqlite(file) })
  openDirectly(file).exec(
    "CREATE TRIGGER fail BEFORE INSERT ON ledger WHEN NEW.space = 'b' AND NEW.version = 2 BEGIN SELECT RAISE(ABORT, 'no'); END",
  )
  const spaces = ['a', 'b', 'c']
  const responses = await Promise.all(
    spaces.map((space) => post({ appends: [raw('k', write('n', null, 1, 2))] }, space)),
  )
  expect(responses.map((response) => response.status)).toEqual([200, 503, 200])
  expect(await Promise.all(spaces.map(async (space) => (await pull({}, space)).head))).toEqual([2, 0, 2])
})

test('a newer schema, and a file that is no database, are refused and left as they are', async () => {
  const file = temporaryFile()
  await serve({ storage: sqlite(file) }).server.close()
  openDirectly(file).exec('INSERT INTO ledger_schema VALUES (99)')
  expect(() => sqlite(file)).toThrow('schema version 99')

  const notes = temporaryFile('notes.txt')
  writeFileSync(notes, 'some notes\n'.repeat(100))
  expect(() => sqlite(notes)).toThrow(/Cannot open the SQLite database .*notes.txt.*not a database/)
  expect(readFileSync(notes, 'utf8')).toBe('some notes\n'.repeat(100))
})
