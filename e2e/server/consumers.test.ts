// Consumers in real processes and in workerd: a handler that kills its host, and every kind of value in `sql()`.
import { execFileSync, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Postgres } from '../support/postgres.ts'
import { edgeConfig, startWorker } from '../support/runtimes.ts'
import { entry, temporaryFolder } from './test/caller.ts'
import { boundValues, readBoundInSqlite } from './test/consumers.js'

const folder = temporaryFolder()
const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

function installNode20() {
  writeFileSync(join(folder, 'package.json'), '{}')
  const flags = ['--prefix', folder, '--no-audit', '--no-fund', '--prefer-offline']
  execFileSync('npm', ['install', ...flags, 'node@20'], { cwd: folder, stdio: 'pipe' })
  return join(folder, 'node_modules/.bin/node')
}

function run(node, ...args) {
  const program = join(import.meta.dirname, 'test/consumers-process.js')
  const { signal, status, stdout, stderr } = spawnSync(node, [program, ...args], { encoding: 'utf8', timeout: 40_000 })
  return { end: signal ?? (status === 0 ? 'done' : stderr), lines: stdout.split('\n').filter(Boolean) }
}

const parkedByDeaths = {
  deadly: [{ sequence: 2, attempts: 3, error: 'The process stopped while the handler had this event.' }],
  bystander: [],
}

const inSqlite = {
  rows: boundValues.flatMap(([name, , , value]) => (value === undefined ? [] : Array(2).fill({ name, value }))),
  binding: [
    {
      sequence: 10,
      attempts: 1,
      error: expect.stringMatching(/^Value 1 of sql\(\) is of type object.*JSON.stringify/),
    },
    { sequence: 11, attempts: 1, error: expect.stringMatching(/^Value 1 of sql\(\) is an array/) },
  ],
}

test.each([
  ['SQLite', () => join(folder, 'deaths.db')],
  ['Postgres', () => database.url],
])('on %s, an event whose handler kills the process is parked, and no other is', (_, db) => {
  const runs = ['0', '1', '2', '3'].map((minutesLater) => run(process.execPath, db(), 'deaths', minutesLater))
  const lines = runs.flatMap((one) => one.lines)
  expect(runs.map(({ end }) => end)).toEqual(['SIGKILL', 'SIGKILL', 'SIGKILL', 'done'])
  expect(lines.filter((line) => line.startsWith('deadly'))).toEqual(
    ['1/1', '13/1', '13/2', '13/3', '2/1'].map((attempt) => `deadly ${attempt}`),
  )
  expect(JSON.parse(lines.at(-1))).toEqual(parkedByDeaths)
})

test.each([
  ['20', installNode20],
  ['24', () => process.execPath],
])(
  'on Node %s, sql() binds each value that SQLite can hold, and names one that it cannot',
  (version, find) => {
    const [node, file] = [find(), join(folder, `values-${version}.db`)]
    const { end, lines } = run(node, file, 'values')
    expect([execFileSync(node, ['-v'], { encoding: 'utf8' }).slice(1, 3), end]).toEqual([version, 'done'])
    const stored = new DatabaseSync(file)
    onTestFinished(() => stored.close())
    expect({ ...JSON.parse(lines[0]), rows: stored.prepare(readBoundInSqlite).all() }).toEqual(inSqlite)
  },
  180_000,
)

test('on Postgres, sql() binds each value as the driver does', async () => {
  expect(run(process.execPath, database.url, 'values')).toEqual({ end: 'done', lines: ['{"binding":[]}'] })
  const pool = new pg.Pool({ connectionString: database.url })
  onTestFinished(() => pool.end())
  expect((await pool.query('SELECT name, value FROM bound')).rows).toEqual(
    boundValues.flatMap(([name, , , , value]) => Array(2).fill({ name, value })),
  )
})

describe('in a Durable Object', () => {
  let worker
  beforeAll(async () => {
    worker = await startWorker({ config: edgeConfig, entry: entry('consumers-worker'), folder: join(folder, 'edge') })
  }, 60_000)
  afterAll(() => worker.stop('SIGKILL'))
  const get = async (path) => (await fetch(`${worker.url}/${path}`)).json()

  test('sql() binds the same values as on a file', async () => {
    await get('fill/values')
    await expect.poll(() => get('report/values')).not.toBeNull()
    expect({ ...(await get('report/values')), rows: await get('bound') }).toEqual(inSqlite)
  })

  test('an event whose handler resets the object is parked, and no other is', async () => {
    await get('fill/deaths')
    await expect.poll(() => get('report/deaths'), { timeout: 50_000, interval: 200 }).toEqual(parkedByDeaths)
    const tries = (await get('tries')).filter((line) => line.startsWith('deadly'))
    expect(tries.slice(-3)).toEqual(['deadly 13/2', 'deadly 13/3', 'deadly 2/1'])
  })
})
