import { postgres } from 'ledgerline/postgres'
import pg from 'pg'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { Postgres } from '../support/postgres.ts'
import { upTo } from './test/caller.ts'

const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

const queryTimeoutMs = 30_000

test.each([
  ['a read', (storage) => storage.readHeads(['s'])],
  [
    "a consumer's transaction",
    (storage) => storage.writeRows('s', { statements: [{ text: 'TABLE ledger', params: [] }] }),
  ],
])(
  '%s that times out behind a lock is cancelled, so the pool never holds more backends than its size',
  async (_, call) => {
    const storage = postgres({ url: database.url, maxConnections: 3 })
    const locker = new pg.Client(database.url)
    onTestFinished(() => Promise.all([vi.useRealTimers(), locker.end(), storage.close()]))
    await Promise.all([locker.connect(), storage.readHeads([])])
    const waiting = async () => (await locker.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount
    await locker.query('BEGIN; LOCK ledger')

    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    for (const _ of upTo(3)) {
      const calls = Promise.all(upTo(3).map(() => call(storage).catch(({ message }) => message)))
      await expect.poll(waiting).toBe(3)
      vi.advanceTimersByTime(queryTimeoutMs)
      const messages = await calls
      expect([await waiting(), messages]).toEqual([0, Array(3).fill(expect.stringContaining('was cancelled'))])
    }
    await locker.query('COMMIT')
    expect(await call(storage)).toBeTruthy()
  },
)
