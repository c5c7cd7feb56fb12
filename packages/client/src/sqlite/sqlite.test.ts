import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ledgerStorageSuite } from '../../../testing/src/testing.ts'
import { memory } from '../storage/memory.ts'
import { migrations } from './schema.ts'
import { openSqlite, sqlite } from './sqlite.ts'

function folder() {
  const path = mkdtempSync(join(tmpdir(), 'ledgerline-device-'))
  onTestFinished(() => rmSync(path, { recursive: true }))
  return path
}

describe.each([
  ['memory', memory],
  ['SQLite', () => sqlite(folder())],
])('the storage suite on %s', (_, make) => {
  test.each(ledgerStorageSuite())('$name', ({ run }) => expect(run(make())).resolves.toBeUndefined())
})

test('the suite fails an adapter that drops a part of its commits', async () => {
  for (const part of [
    'meta',
    'dropEvents',
    'events',
    'outbox',
    'inbox',
    'receipts',
    'forgetReceiptsBefore',
    'clearStates',
    'states',
  ]) {
    const sound = memory()
    const faulty = {
      async open(name) {
        const store = await sound.open(name)
        const { commit } = Object.getPrototypeOf(store)
        return Object.assign(store, { commit: (change) => commit.call(store, { ...change, [part]: undefined }) })
      },
    }
    const runAll = async () => {
      for (const { name, run } of ledgerStorageSuite()) if (!name.includes('bounded parts')) await run(faulty)
    }
    await expect(runAll(), part).rejects.toThrow('expected')
  }
})

test('a migration is all or nothing and runs once, and older code then refuses the file', async () => {
  const file = join(folder(), 'store.db')
  const first = openSqlite(file)
  await first.commit({ states: new Map([['bucket', 'saved']]) })
  await first.close()
  const rewrite = `UPDATE states SET record = record || ', migrated'`
  const readings = []
  for (const later of [[rewrite, 'A FAULT'], [], [rewrite], [rewrite], []]) {
    try {
      const store = openSqlite(file, [...migrations, ...later])
      readings.push(...(await store.readStates(['bucket'])))
      await store.close()
    } catch ({ code }) {
      readings.push(code)
    }
  }
  expect(readings).toEqual(['storage-failed', 'saved', 'saved, migrated', 'saved, migrated', 'newer-format'])
})

test('a path that is no folder, or a file that is no database, is named; a destroyed store leaves no file', async () => {
  const [root, name] = [folder(), { user: 'u', space: 's' }]
  expect(() => sqlite('')).toThrow('the path of a folder')
  const store = await sqlite(root).open(name)
  const file = join(root, readdirSync(root).sort()[0])
  await store.destroy()
  expect(readdirSync(root)).toEqual([])
  writeFileSync(file, 'Not a database, but long enough to be taken for the start of one.')
  for (const path of [root, file])
    await expect(sqlite(path).open(name)).rejects.toMatchObject({
      code: 'storage-failed',
      message: expect.stringContaining(file),
    })
})
