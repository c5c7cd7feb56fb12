// Refusals by actor and key, in the databases themselves: after a migration, for SQL, and through export and import.
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { promisify } from 'node:util'
import { sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { intentOf } from '../../packages/shared/src/wire/intent.ts'
import { model } from '../../packages/shared/test/bank.ts'
import { postgresMigrations } from '../../packages/sync-server/src/storage/postgres-schema.ts'
import { sqliteMigrations } from '../../packages/sync-server/src/storage/sqlite-schema.ts'
import { Release } from '../released/builds.ts'
import { Postgres } from '../support/postgres.ts'
import { cliPath } from '../support/processes.ts'
import { command, statuses, temporaryFolder, upTo } from './test/caller.ts'

const folder = temporaryFolder()
const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

const sha256 = (text) => createHash('sha256').update(text).digest('hex')
const cliAt =
  (path) =>
  (...args) =>
    promisify(execFile)(process.execPath, [path, ...args]).then(
      ({ stdout }) => stdout,
      ({ stderr }) => stderr,
    )
const cli = cliAt(cliPath)
const releasedCli = cliAt(join(new Release('0.1.0-6442a57').project(), 'node_modules/ledgerline/dist/cli.js'))
const under = (appendKey, name, input = null) => ({ ...command(name, input), appendKey })
const overdraft = (appendKey) => under(appendKey, 'withdraw', { amount: 1 })
const deposit = (appendKey) => under(appendKey, 'deposit', { amount: 5 })

/** Each makes a database of schema version 1. */
const dialects = {
  async SQLite(name) {
    const file = join(folder, `${name}.db`)
    const db = new DatabaseSync(file)
    onTestFinished(() => db.close())
    db.exec(`PRAGMA journal_mode = WAL; ${sqliteMigrations[0]}`)
    const query = async (sql) => db.prepare(sql).all()
    const append = (key) =>
      query(`INSERT INTO append_event VALUES ('note', '${key}', 'written', '0', '${key}', NULL, NULL)`)
    return { query, append, now: Date.now(), flags: ['--db', `sqlite:${file}`], open: () => sqlite(file) }
  },
  async Postgres(schema) {
    const client = new pg.Client(database.url)
    await client.connect()
    onTestFinished(() => client.end())
    await client.query(`CREATE SCHEMA ${schema}; SET search_path = ${schema}; ${postgresMigrations[0]}`)
    const query = async (sql) => (await client.query(sql)).rows
    const append = (key) => query(`SELECT append_event('note', '${key}', 'written', '0', '${key}')`)
    const flags = ['--db', database.url, '--schema', schema]
    return { query, append, now: 'now()', flags, open: () => postgres({ url: database.url, schema }) }
  },
}

/** Records an outcome with no events as version 1 did, with no actor. */
function recordInVersion1({ query, now }, append, actor, code?) {
  const refusal = code ? `'${JSON.stringify({ code, message: 'No' })}'` : 'NULL'
  return query(`INSERT INTO ledger_appends (append_key, intent, sequence, event_count, refusal, recorded_at)
    VALUES ('${append.appendKey}', '${sha256(intentOf(append, actor))}', 0, 0, ${refusal}, ${now})`)
}

function serve({ open }, options = {}) {
  const server = createSyncServer({ storage: open(), model, allowAnonymous: true, ...options })
  onTestFinished(() => server.close())
  return async (actor, ...appends) => {
    const body = JSON.stringify({ actor, appends })
    return statuses((await (await server.request('/v1/spaces/default/push', { method: 'POST', body })).json()).results)
  }
}

test('the steps that made version 1 are as they were released', () => {
  expect([sqliteMigrations[0], postgresMigrations[0]].map(sha256)).toEqual([
    '12ba9b6cee8104553a9d6fa867691c33a0a0d69887dee104dc337af827deb01c',
    '2921d6014b8736dcae0c5c85f1c27bf571b31828db57c17fdd179d5e1fa184ad',
  ])
})

describe.each(Object.keys(dialects))('on %s', (dialect) => {
  const create = dialects[dialect]

  test('what version 1 recorded holds for its own append, and is in the way of no other', async () => {
    const db = await create('migrated')
    const refused = ['pushed', 'by SQL', 'refused again'].map(deposit)
    const idle = ['idle, pushed', 'idle, by SQL'].map((key) => under(key, 'empty'))
    for (const append of refused) await recordInVersion1(db, append, 'north', 'forbidden')
    for (const append of idle) await recordInVersion1(db, append, 'north')
    await db.append('taken')
    const push = serve(db)
    const asBefore = ['forbidden', 'forbidden', 'forbidden', 'duplicate', 'duplicate']
    expect(await push('north', ...refused, ...idle)).toEqual(asBefore)

    expect(
      await push('south', overdraft('refused again'), ...['pushed', 'idle, pushed', 'taken'].map(deposit)),
    ).toEqual(['insufficient-funds', 'committed', 'committed', 'append-key-reused'])
    for (const key of ['by SQL', 'idle, by SQL', 'refused again']) await db.append(key)
    await expect(db.append('pushed')).rejects.toThrow('append_key is already used')
    expect(await push('north', ...refused, ...idle)).toEqual(asBefore)
    expect(await push('south', overdraft('refused again'))).toEqual(['insufficient-funds'])

    await expect(db.query('DELETE FROM ledger_appends WHERE event_count = 0')).rejects.toThrow('cannot be deleted')
    const tokens = await db.query('SELECT commit_token FROM ledger ORDER BY sequence')
    expect(tokens.map((row) => /^k[0-9a-f]{11}$/.test(row.commit_token))).toEqual([false, true, true, true, true, true])
  })

  test('two servers that judge the same appends differently at once give each one outcome', async () => {
    const db = await create('raced')
    const [allowing, refusing] = [true, false].map((allows) => serve(db, { authorize: () => allows }))
    const appends = upTo(30).map((n) => deposit(`k${n}`))
    await refusing('south', ...appends)
    let commits = 0
    for (const [index, append] of appends.entries()) {
      const servers = index % 2 ? [allowing, refusing] : [refusing, allowing]
      const answers = (await Promise.all(servers.map((push) => push('north', append)))).flat().sort().join()
      expect(['committed,duplicate', 'forbidden,forbidden']).toContain(answers)
      if (answers.includes('committed')) commits++
    }
    expect(await db.query('SELECT 1 FROM ledger')).toHaveLength(commits)
  })

  test("an export carries each actor's outcome, and an import is not stopped by another's refusal", async () => {
    const [source, target] = [await create('source'), await create('target')]
    await recordInVersion1(source, deposit('fee'), 'east', 'forbidden')
    expect(await cli('export', ...source.flags)).toContain('"forbidden"')
    const sent = [
      ['east', deposit('fee')],
      ['north', overdraft('fee')],
      [undefined, under('fee', 'empty')],
      ['south', { appendKey: 'fee', cancel: sha256(intentOf(deposit('fee'), 'billing')) }],
      ['billing', deposit('fee')],
    ]
    const push = serve(source)
    for (const [actor, append] of sent) await push(actor, append)
    const file = join(folder, `${dialect}.jsonl`)
    writeFileSync(file, await cli('export', ...source.flags))

    await recordInVersion1(target, overdraft('fee'), 'west', 'forbidden')
    expect(await cli('import', file, '--dry-run', ...target.flags)).toContain('Would import 1 event and 4 outcomes')
    expect(await target.query('SELECT version FROM ledger_schema')).toEqual([{ version: 1 }])
    expect(await cli('import', file, ...target.flags)).toContain('Imported 1 event and 4 outcomes')
    expect(await cli('import', file, ...target.flags)).toContain('Nothing to import')
    const moved = serve(target)
    const answers = []
    for (const [actor, append] of [...sent, ['west', overdraft('fee')]]) answers.push(...(await moved(actor, append)))
    expect(answers).toEqual(['forbidden', 'insufficient-funds', 'duplicate', 'cancelled', 'duplicate', 'forbidden'])

    const refusing = await create('refusing')
    await serve(refusing)('billing', overdraft('fee'))
    expect(await cli('import', file, ...refusing.flags)).toContain('the space has refused the append "fee"')
  })

  test("the first release imports an export with a shared key once the manual's SQL has run", async () => {
    const source = await create('upgraded')
    const push = serve(source)
    await push('north', overdraft('fee'))
    await push('south', under('fee', 'empty'))
    await push('billing', deposit('fee'))
    const file = join(folder, `${dialect}-back.jsonl`)
    const target = ['--db', `sqlite:${join(folder, `${dialect}-back.db`)}`]
    const rollBack = async () => {
      writeFileSync(file, await cli('export', ...source.flags))
      return releasedCli('import', file, ...target)
    }
    expect(await rollBack()).toContain('the append key "fee" is also used')
    const manual = readFileSync(join(import.meta.dirname, '../../docs/deployment.md'), 'utf8')
    const [, ...statements] = new RegExp(`^-- ${dialect}.*\n(DROP .*)\n(DELETE .*)`, 'm').exec(manual)
    for (const statement of statements) await source.query(statement)
    expect(await rollBack()).toContain('Imported 1 event')
    const back = serve({ open: () => sqlite(target[1].slice('sqlite:'.length)) })
    expect([await back('billing', deposit('fee')), await back('north', overdraft('fee'))]).toEqual([
      ['duplicate'],
      ['append-key-reused'],
    ])
  })
})

test('an import stops if its append is refused between its plan and its lock', async () => {
  const [source, target] = [await dialects.Postgres('early'), await dialects.Postgres('late')]
  await serve(source)('north', deposit('fee'))
  await serve(target)('south', overdraft('other'))
  const file = join(folder, 'late.jsonl')
  writeFileSync(file, await cli('export', ...source.flags))
  await target.query('BEGIN')
  await target.query("SELECT ledger_lock('default')")
  const importing = cli('import', file, ...target.flags)
  await expect.poll(() => source.query('SELECT 1 FROM pg_locks WHERE NOT granted')).toHaveLength(1)
  await recordInVersion1(target, deposit('fee'), 'north', 'forbidden')
  await target.query('COMMIT')
  expect([await importing, await target.query('TABLE ledger')]).toEqual([
    expect.stringContaining('in the meantime'),
    [],
  ])
})
