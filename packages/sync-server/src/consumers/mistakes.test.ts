// What plain JavaScript lets an app get wrong in a consumer.
import { DatabaseSync } from 'node:sqlite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createClock } from '../../../client/test/clock.ts'
import { model } from '../../../shared/test/bank.ts'
import { serve, temporaryFile } from '../../test/client.ts'
import { AlarmRunner } from '../cloudflare/alarm-runner.ts'
import { sqlite } from '../node/sqlite.ts'
import { readOptions } from '../options.ts'
import { memory } from '../storage/memory.ts'
import { findMismatch } from '../storage/sqlite-statement.ts'

function start(mail, options = {}) {
  const logged = []
  const log = (entry) => entry.level !== 'info' && logged.push(entry)
  const { server } = serve({ model, log, consumers: mail && { mail }, ...options })
  const deposit = (space = 'default') => server.space(space).execute('account', 'a', 'deposit', { amount: 1 })
  return { server, logged, deposit }
}

function startOnFile(handle) {
  const file = temporaryFile()
  const database = new DatabaseSync(file, { timeout: 5000 })
  onTestFinished(() => database.close())
  database.exec('CREATE TABLE lines (value TEXT)')
  const started = start({ handle }, { storage: sqlite(file) })
  const handled = async () => (await started.server.space().consumer('mail').status()).partitions[0].sequence
  const values = () =>
    database
      .prepare('SELECT value FROM lines')
      .all()
      .map(({ value }) => value)
  return { ...started, handled, values }
}

test.each([
  ['a promise', async (space) => space === 'open'],
  ['a match', (space) => space.match(/^open$/)],
])('spaces that gives %s serves only what it allows', async (_, spaces) => {
  const { runtime, advance } = createClock()
  const served = []
  const { deposit } = start({ spaces, handle: (_, { space }) => served.push(space) }, { runtime })
  for (const space of ['private', 'open']) await deposit(space)
  await advance(2000)
  expect(served).toEqual(['open'])
})

test.each([
  ['rejects', () => Promise.reject(new Error('down')), 'down'],
  ['hangs', () => new Promise(() => {}), '"spaces" gave no answer within 100 ms.'],
])('while spaces %s nothing is delivered, and it is asked again', async (_, failing, cause) => {
  const { runtime, advance } = createClock()
  const [handle, spaces] = [vi.fn(), vi.fn(failing)]
  const { deposit, logged } = start({ spaces, handle, timeoutMs: 100 }, { runtime })
  await deposit()
  await advance(2000)
  expect([handle.mock.calls, logged[0]]).toMatchObject([[], { level: 'error', cause }])
  spaces.mockResolvedValue(true)
  await advance(6000)
  expect(handle).toHaveBeenCalledOnce()
})

test.each([true, false])('an object sets its alarm if an async spaces gives true, and it gives %s', async (allows) => {
  const { runtime } = createClock()
  const storage = memory()
  await start(undefined, { storage }).deposit()
  const consumers = { mail: { handle() {}, spaces: async () => allows } }
  const config = readOptions({ model, consumers, allowAnonymous: true }, runtime)
  const setAlarm = vi.fn()
  await new AlarmRunner({ ...config, storage }, { setAlarm }).wakeIfBehind()
  expect(setAlarm).toHaveBeenCalledTimes(allows ? 1 : 0)
})

test('a function as the filter is named at the start', () => {
  expect(start({ handle() {}, filter: () => false }).logged).toMatchObject([
    { level: 'warn', message: expect.stringContaining('"mail" gets every event') },
  ])
})

test('sql() after the handler has ended logs an error, and does not throw', async () => {
  let late
  const { deposit, handled, logged, values } = startOnFile((_, { sql }) => {
    sql("INSERT INTO lines VALUES ('in time')")
    late = sql
  })
  await deposit()
  await expect.poll(handled).toBe(1)
  late("INSERT INTO lines VALUES ('late')")
  const message = expect.stringContaining('sql() was called after')
  expect(logged).toMatchObject([{ level: 'error', message, consumer: 'mail', space: 'default', sequence: 1 }])
  expect(values()).toEqual(['in time'])
})

test('a boolean is an integer, and a missing value is NULL with one warning', async () => {
  const { deposit, handled, logged, values } = startOnFile((_, { sql }) =>
    sql('INSERT INTO lines VALUES (?), (?), (?)', true, false),
  )
  await deposit()
  await deposit()
  await expect.poll(handled).toBe(2)
  expect(values()).toEqual(['1', '0', null, '1', '0', null])
  expect(logged).toMatchObject([{ level: 'warn', consumer: 'mail', cause: 'Parameters: 3. Values: 2.' }])
})

test.each([
  ['?', [], 'Parameters: 1. Values: 0.'],
  ['?', [1, 2], 'Parameters: 1. Values: 2.'],
  ['?2', [1], 'Parameters: 2. Values: 1.'],
  [':v', [], 'Parameters: 1. Values: 0.'],
  [':v', [{ w: 1 }], 'The parameter :v has no value.'],
  [':v, @w, :v, ?', [{ v: 1, '@w': 2 }, 3], undefined],
  ['?, ?', [[1, 2]], undefined],
  ['?1, ?2, ?1', [1, 2], undefined],
  ['?, ?1', [1], undefined],
  [`'?', "a:b", a$b, ? -- :c`, [1], undefined],
])('SELECT %s with %j has the mismatch %s', (columns, params, mismatch) => {
  expect(findMismatch({ text: `SELECT ${columns}`, params })).toBe(mismatch)
})
