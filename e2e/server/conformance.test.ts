import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { memory } from 'ledgerline/server'
import { serverStorageSuite } from 'ledgerline/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { Postgres } from '../support/postgres.ts'
import { temporaryFolder } from './test/caller.ts'

const folder = temporaryFolder()
const database = new Postgres()
const embedded = new PGlite()
beforeAll(() => Promise.all([database.start(), embedded.waitReady]), 60_000)
afterAll(() => Promise.all([database.close(), embedded.close()]))

describe.each([
  ['memory', memory],
  ['SQLite', () => sqlite(join(folder, 'ledger.db'))],
  ['Postgres', () => postgres({ url: database.url, schema: 'A "strange" $$ name' })],
  ['PGlite', () => postgres({ client: embedded })],
])('%s', (_, open) => {
  let storage
  beforeAll(() => {
    storage = open()
    return () => storage.close()
  })
  for (const { name, run } of serverStorageSuite) test(name, () => expect(run(storage)).resolves.toBeUndefined())
})

test.each([
  [
    'ignores the heads of a commit',
    ({ commit }) => ({ commit: (space, group) => commit(space, { ...group, heads: [] }) }),
  ],
  [
    'never lets a refusal expire',
    ({ lookUp }) => ({ lookUp: (space, asked) => lookUp(space, { ...asked, refusalsSinceMs: 0 }) }),
  ],
  [
    'reads the senders of a look-up and not those of a commit',
    ({ commit }) => ({ commit: (space, group) => commit(space, { ...group, senders: undefined }) }),
  ],
  [
    'reads without a bound on bytes',
    ({ readEvents }) => ({
      readEvents: (space, after, size) => readEvents(space, after, { ...size, maxBytes: Infinity }),
    }),
  ],
  [
    'ignores the guard of a change of rows',
    ({ writeRows }) => ({ writeRows: (space, change) => writeRows(space, { ...change, guard: undefined }) }),
  ],
  [
    'trims keys',
    ({ readKeys }) => ({ readKeys: async (...args) => (await readKeys(...args)).map((key) => key.trim()) }),
  ],
])('the suite fails an adapter that %s', async (_, spoil) => {
  const sound = memory()
  const outcomes = await Promise.allSettled(serverStorageSuite.map(({ run }) => run({ ...sound, ...spoil(sound) })))
  expect(outcomes.map(({ status }) => status)).toContain('rejected')
})

test('the suite passes an adapter that ignores senders', async () => {
  const sound = memory()
  const byKeyAlone = {
    ...sound,
    lookUp: (space, asked) => sound.lookUp(space, { ...asked, senders: undefined }),
    commit: (space, group) => sound.commit(space, { ...group, senders: undefined }),
  }
  await expect(Promise.all(serverStorageSuite.map(({ run }) => run(byKeyAlone)))).resolves.toBeDefined()
})
