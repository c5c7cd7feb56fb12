// Several real servers on one database, and what becomes of them when a process, the database or the disk fails.
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { Postgres } from '../support/postgres.ts'
import { cliPath, startService } from '../support/processes.ts'
import { secret } from './test/app.ts'
import { command, connect, note, statuses, temporaryFolder, upTo } from './test/caller.ts'

const folder = temporaryFolder()
const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

const model = join(import.meta.dirname, '../../packages/shared/test/bank.ts')

async function serve(db, [program, ...prefix] = [process.execPath]) {
  const flags = ['--db', db, '--port', '0', '--model', model, '--rate-limit', '0']
  const server = await startService(program, [...prefix, cliPath, 'serve', ...flags], {
    env: { ...process.env, LEDGERLINE_JWT_SECRET: secret },
  })
  onTestFinished(() => server.stop('SIGKILL'))
  return server
}

/** Eight writers push until `isDone`, through any failure. Gives the keys that were acknowledged, and the failures. */
async function load({ post }, isDone, onProgress = () => {}) {
  const acknowledged = []
  const failures = new Set()
  const writer = async (entityKey) => {
    for (let count = 0; count < 5000 && !isDone(acknowledged.length); count++) {
      const append = note(entityKey, 'any', 'x'.repeat(2000))
      const { status, headers } = await post({ appends: [append] }).catch(() => ({ status: 'no answer' }))
      if (status === 200) onProgress(acknowledged.push(append.appendKey))
      else failures.add(`${status} ${headers?.get('retry-after') ?? ''}`.trim())
    }
  }
  await Promise.all(upTo(8).map((n) => writer(`e${n}`)))
  return { acknowledged, failures: [...failures] }
}

async function expectAllThere({ events }, acknowledged) {
  const log = await events()
  expect(log.map(({ sequence }) => sequence)).toEqual(upTo(log.length))
  expect(log.map(({ appendKey }) => appendKey)).toEqual(expect.arrayContaining(acknowledged))
}

describe.each([
  ['Postgres', () => database.url],
  ['SQLite', () => `sqlite:${join(folder, 'shared.db')}`],
])('two servers on one %s database', (_, db) => {
  async function startTwo() {
    const servers = await Promise.all([serve(db()), serve(db())])
    const space = crypto.randomUUID()
    return { servers, callers: await Promise.all(servers.map(({ url }) => connect(url, { space, sub: 'north' }))) }
  }

  test('agree on every race, and pass each commit to the listeners of both', async () => {
    const { callers } = await startTwo()
    const listeners = await Promise.all(callers.map(({ listen }) => listen()))
    const race = async (make) =>
      statuses((await Promise.all(upTo(20).map((n) => callers[n % 2].push(make(n))))).flat()).sort()
    const oneWins = ['committed', ...Array(19).fill('stale')]
    expect(await race((n) => note('a', null, n))).toEqual(oneWins)
    const [{ eventId }] = await callers[0].events()
    expect(await race((n) => note('a', eventId, n))).toEqual(oneWins)
    const deposit = command('deposit', { amount: 10 })
    expect(await race(() => deposit)).toEqual(['committed', ...Array(19).fill('duplicate')])
    expect(await race(() => command('withdraw', { amount: 1 }))).toEqual([
      ...Array(10).fill('committed'),
      ...Array(10).fill('insufficient-funds'),
    ])
    await expect.poll(() => listeners.map(({ sequences }) => sequences())).toEqual([upTo(13), upTo(13)])
  })

  test('lose no acknowledged append when one is killed under load, and a listener on the other misses none', async () => {
    const { servers, callers } = await startTwo()
    const { sequences } = await callers[1].listen()
    let killed
    const kill = (count) => {
      if (count === 100) killed = servers[0].stop('SIGKILL')
    }
    const loads = await Promise.all([
      load(callers[0], () => killed, kill),
      load(callers[1], (count) => killed && count > 150),
    ])
    await killed
    await expectAllThere(
      callers[1],
      loads.flatMap(({ acknowledged }) => acknowledged),
    )
    expect(loads[1].failures).toEqual([])
    await expect.poll(sequences).toEqual(upTo((await callers[1].events()).length))
  })
})

test('while Postgres crashes and restarts under load the answer is 503, and afterwards every acknowledged append is there', async () => {
  const { url, output } = await serve(database.url)
  const caller = await connect(url)
  const { closed } = await caller.listen()
  let crashed
  const crash = (count) => {
    if (count === 100) crashed = database.crash()
  }
  const { acknowledged } = await load(caller, () => crashed, crash)
  await crashed
  const refused = await caller.post({ appends: [note('a', 'any', 0)] })
  expect([
    refused.status,
    refused.headers.get('retry-after'),
    (await fetch(`${url}/healthz`)).status,
    await closed,
  ]).toEqual([503, '1', 503, 4503])

  await database.start()
  const after = await load(caller, (count) => count >= 20)
  await expectAllThere(caller, [...acknowledged, ...after.acknowledged])
  expect(output()).not.toContain(caller.token)
})

test('when the SQLite file can grow no further the answer is 503, and with room again the same process goes on', async () => {
  const file = join(folder, 'full.db')
  const { url } = await serve(`sqlite:${file}`, ['sh', '-c', 'ulimit -f 2000 && exec "$0" "$@"', process.execPath])
  const caller = await connect(url)
  const acknowledged = []
  let answer
  for (const n of upTo(200)) {
    const append = note('a', 'any', `${n}`.repeat(5000))
    answer = await caller.post({ appends: [append] })
    if (answer.status !== 200) break
    acknowledged.push(append.appendKey)
  }
  expect([answer.status, acknowledged.length > 5]).toEqual([503, true])
  expect((await caller.events()).map(({ appendKey }) => appendKey)).toEqual(acknowledged)

  // The limit is on each file, so emptying the write-ahead log from outside makes room.
  const db = new DatabaseSync(file, { timeout: 5000 })
  db.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  db.close()
  expect(await caller.push(note('a', 'any', 0))).toMatchObject([
    { status: 'committed', sequence: acknowledged.length + 1 },
  ])
})
