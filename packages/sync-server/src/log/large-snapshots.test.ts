import { defineEntity, defineModel } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { serve, storages } from '../../test/client.ts'
import { maxRowChars, numberKey } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'
import { readSnapshotText, snapshotChange } from './snapshot-rows.ts'
import { maxSnapshotChars } from './snapshots.ts'

const shelf = 'snapshot\npage\na\n1'
let folds = 0

function modelWith(stamp = 'x') {
  const page = defineEntity({
    initial: () => ({ text: '' }),
    events: {
      grown: {
        data: z.number(),
        evolve(state, count) {
          folds++
          return { text: state.text + '😀'.repeat(count) }
        },
      },
      stamped: { evolve: (state) => ({ text: state.text + stamp }) },
    },
    snapshots: { every: 100, keep: 1 },
    allowRawAppends: true,
  })
  return defineModel({ entities: { page } })
}

async function run(storage, work, { stamp, ...options } = {}) {
  const { server } = serve({ storage: { ...storage, close() {} }, model: modelWith(stamp), ...options })
  folds = 0
  const result = await work(server.space('s'))
  await server.close()
  return result
}

const grow =
  (count, first = []) =>
  (space) =>
    space.append('page', 'a', [...first, ...Array(100).fill({ event: 'grown', data: count })].slice(0, 100), {
      expect: 'any',
    })
const textOf = async (space) => (await space.get('page', 'a')).state.text
const partsOf = (storage, version) => storage.readRows('s', `${shelf}\n${numberKey(version)}`, { limit: 99 })

describe.each(storages)('on %s', (_, makeStorage) => {
  test('a large state is saved in parts that each fit a row, and its parts go when it does', async () => {
    const storage = makeStorage()
    await run(storage, grow(7000))
    const rows = [...(await storage.readRows('s', shelf, { limit: 9 })), ...(await partsOf(storage, 100))]
    expect(rows.map(({ value }) => value.length <= maxRowChars)).toEqual([true, true, true])
    expect([(await run(storage, textOf)) === '😀'.repeat(700_000), folds < 10]).toEqual([true, true])

    await run(storage, grow(1))
    expect([folds < 130, (await partsOf(storage, 100)).length, (await partsOf(storage, 200)).length]).toEqual([
      true,
      0,
      2,
    ])
    await storage.close()
  })

  test.each(['', 'x'])('no character is cut in half, after %j', async (start) => {
    const [storage, text] = [makeStorage(), start + '😀'.repeat(400_000)]
    await storage.writeRows('s', snapshotChange(shelf, 'key', text, []))
    const [row] = await storage.readRows('s', shelf, { limit: 1 })
    expect((await readSnapshotText(storage, 's', shelf, row)) === text).toBe(true)
    await storage.close()
  })
})

test.each([
  ['missing', () => null],
  ['changed', (value) => value.replace('😀', '😁')],
])('a snapshot with a %s part is passed over, and saved anew', async (_, spoil) => {
  const storage = memory()
  await run(storage, grow(7000))
  const [{ key, value }] = await partsOf(storage, 100)
  await storage.writeRows('s', { rows: [{ shelf: `${shelf}\n${numberKey(100)}`, key, value: spoil(value) }] })
  expect([(await run(storage, textOf)) === '😀'.repeat(700_000), folds >= 100]).toEqual([true, true])
  await run(storage, textOf)
  expect(folds).toBeLessThan(10)
})

test('a changed helper is noticed in a type of event that first came when the state was large', async () => {
  const storage = memory()
  await run(storage, grow(4000))
  await run(storage, grow(0))
  await run(storage, grow(0, [{ event: 'stamped' }]))
  expect((await run(storage, textOf, { stamp: 'y' })).at(-1)).toBe('y')
})

test('a state past the bound is not saved, and the log says so', async () => {
  const [storage, entries] = [memory(), []]
  await run(storage, grow(maxSnapshotChars / 200), { log: (entry) => entries.push(entry) })
  expect(await storage.readRows('s', shelf, { limit: 1 })).toEqual([])
  expect(entries).toContainEqual(
    expect.objectContaining({
      level: 'warn',
      message: 'state too large for a snapshot',
      entityKey: 'a',
      maxSnapshotChars,
    }),
  )
})
