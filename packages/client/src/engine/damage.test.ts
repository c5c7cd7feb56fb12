// A device's real SQLite file, damaged while the store is closed, or between its reads.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { defineModel, LedgerlineError } from 'ledgerline'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { account, model as bank } from '../../../shared/test/bank.ts'
import { model as projected } from '../../../shared/test/projected.ts'
import { createWorld, never, serverMemory } from '../../test/world.ts'
import { history } from '../history/history.ts'
import { projections } from '../projections/projections.ts'
import { sqlite } from '../sqlite/sqlite.ts'

const root = mkdtempSync(join(tmpdir(), 'ledgerline-damage-'))
afterAll(() => rmSync(root, { recursive: true }))

const changedModel = defineModel({ entities: { account: { ...account, version: 2 } } })
const deposits = (count) => Array(count).fill({ event: 'deposited', data: { amount: 1 } })
const pageBytes = 4096

/** Account `a` has 605 confirmed. The device has a receipt, a conflict, and pending work on `a` and `b`. */
async function setUp() {
  const world = createWorld({ model: bank })
  const folder = mkdtempSync(join(root, 'device-'))
  await world.server.space().append('account', 'a', deposits(700), { expect: 'any' })
  const device = await world.device('north', { storage: sqlite(folder) })
  device.storage = sqlite(folder)
  const confirmed = await device.run('deposit', { amount: 5 })
  await device.syncAndPause()
  const beaten = await device.run('withdraw', { amount: 700 })
  await world.server.space().execute('account', 'a', 'withdraw', { amount: 100 })
  await device.syncAndPause()
  const pending = [await device.run('withdraw', { amount: 600 }), await device.run('deposit', { amount: 7 }, 'b')]
  await device.store.close()
  const file = join(folder, readdirSync(folder)[0])
  const alter = (sql) => {
    const db = new DatabaseSync(file)
    db.exec(sql)
    db.close()
  }
  /** Overwrites each page of the file that holds this text. */
  const breakPages = (text) => {
    const bytes = readFileSync(file)
    for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text))
      bytes.fill(0xff, at - (at % pageBytes), at - (at % pageBytes) + pageBytes)
    writeFileSync(file, bytes)
  }
  const outcomes = () =>
    Promise.all(
      [confirmed, beaten, ...pending].map(async ({ appendKey }) => {
        const outcome = await device.store.outcome(appendKey)
        return outcome?.status ?? outcome
      }),
    )
  async function expectRepair() {
    expect(await outcomes()).toEqual(['confirmed', 'conflict', 'pending', 'pending'])
    expect(await device.status()).toMatchObject({ synced: false, sequence: 0, lastError: { code: 'storage-failed' } })
    await device.sync()
    expect(await outcomes()).toEqual(['confirmed', 'conflict', 'confirmed', 'confirmed'])
    expect([await device.balance(), await device.balance('b')]).toEqual([5, 7])
    expect(await device.status()).toMatchObject({ synced: true, sequence: 704, lastError: null, recovery: null })
  }
  return { world, device, folder, alter, breakPages, outcomes, expectRepair }
}

const withHistory = { features: [history()] }
const oldBalance = async ({ store }) => (await store.getAt('account', 'a', { version: 400 })).state.balance

describe.each([
  ['a gap', ({ alter }) => alter('DELETE FROM events WHERE position BETWEEN 300 AND 310')],
  ['no events at all', ({ alter }) => alter('DELETE FROM events')],
  ['a cut event', ({ alter }) => alter('UPDATE events SET record = substr(record, 1, 50) WHERE position = 300')],
  [
    'an event in the wrong place',
    ({ alter }) => alter(`UPDATE events SET record = '{"sequence":9}' WHERE position = 300`),
  ],
  ['a broken page', ({ breakPages }) => breakPages('"sequence":300,')],
])('a log with %s', (_, damage) => {
  test('is pulled again when a changed model needs it', async () => {
    const scene = await setUp()
    damage(scene)
    await scene.device.reopen({ model: changedModel })
    await scene.world.clock.until(scene.expectRepair())
  })

  test('is pulled again when a history read meets it', async () => {
    const scene = await setUp()
    damage(scene)
    await scene.device.reopen(withHistory)
    await scene.world.clock.until(oldBalance(scene.device))
    await scene.expectRepair()
    expect(await scene.world.clock.until(oldBalance(scene.device))).toBe(400)
  })
})

test('watchers, writes and a wait for an outcome all go on through a repair, and each write is saved once', async () => {
  const { world, device, alter } = await setUp()
  alter(`DELETE FROM events WHERE position = 300; DELETE FROM outbox; UPDATE states SET record = 'garbled'`)
  await device.reopen({ model: projected, features: [projections()] })
  const seen = {}
  device.store.watchStatus(({ sequence }) => Object.assign(seen, { sequence }))
  device.store.watchRows('bands', {}, (rows) => Object.assign(seen, { bands: rows.map(({ key }) => key).sort() }))
  await device.store.resume()
  const saved = await Promise.all([1, 2, 3].map((amount) => device.run('deposit', { amount }, 'c')))
  await world.clock.until(Promise.all(saved.map(({ settled }) => settled)))
  await world.clock.until(device.store.rows('bands'))
  expect((await world.story()).slice(702)).toEqual([1, 2, 3].map((amount) => `north deposited ${amount}`))
  expect(seen).toEqual({ sequence: 705, bands: ['0', '60'] })
})

test('a write that meets damage is saved even if the store is closed right behind it', async () => {
  const { device, alter } = await setUp()
  alter(`DELETE FROM events WHERE position = 300; DELETE FROM outbox; UPDATE states SET record = 'garbled'`)
  await device.reopen()
  const [{ appendKey }] = await Promise.all([device.run('deposit', { amount: 1 }), device.store.close()])
  await device.reopen()
  expect([await device.store.outcome(appendKey), (await device.status()).sequence]).toEqual(['pending', 0])
})

test('damage that nothing needs costs an offline device nothing, and is found and repaired once it is online', async () => {
  const { world, device, alter } = await setUp()
  alter('DELETE FROM events WHERE position = 300')
  await device.reopen(withHistory)
  device.proxy = never
  await device.store.resume()
  await world.clock.until(new Promise((resolve) => world.clock.runtime.setTimer(60_000, resolve)))
  expect([await device.balance(), (await device.status()).sequence]).toEqual([5, 702])

  device.proxy = undefined
  const seen = []
  const isRepaired = ({ sequence, synced }) => seen.push(sequence) && synced && seen.includes(0)
  await world.clock.until(new Promise((done) => device.store.watchStatus((status) => isRepaired(status) && done())))
  expect([await device.balance(), await world.clock.until(oldBalance(device))]).toEqual([5, 400])
})

test('when the server has lost data too, the device sends its own appends again', async () => {
  const { world, device, alter } = await setUp()
  alter('DELETE FROM events WHERE position = 701')
  await world.restart({ storage: serverMemory() })
  await device.reopen()
  await device.sync()
  expect((await world.story()).toSorted()).toEqual(['north deposited 5', 'north deposited 7'])
  expect((await device.status()).recovery).toMatchObject({ count: 1, requeued: 1 })
})

test('a full disk does not keep a damaged store from opening', async () => {
  const scene = await setUp()
  scene.alter('DELETE FROM events WHERE position = 300')
  let isFull = true
  const storage = {
    async open(name) {
      const store = await sqlite(scene.folder).open(name)
      const commit = store.commit.bind(store)
      const refuse = () => Promise.reject(new LedgerlineError('storage-full', 'No room.'))
      return Object.assign(store, { commit: (change) => (isFull ? refuse() : commit(change)) })
    },
  }
  await scene.device.reopen({ model: changedModel, storage })
  expect(JSON.parse(await scene.device.store.exportUnsynced()).work.outbox).toHaveLength(2)
  isFull = false
  await scene.expectRepair()
})

test('a disk that damages every copy ends the store, and does not pull the log for ever', async () => {
  const { world, device, folder } = await setUp()
  const open = vi.fn(async (name) => Object.assign(await sqlite(folder).open(name), { readEvents: async () => [] }))
  await device.reopen({ storage: { open } })
  await expect(world.clock.until(device.store.resume().then(() => device.store.sync()))).rejects.toMatchObject({
    code: 'storage-failed',
    message: expect.stringContaining('damaged'),
  })
  expect(open).toHaveBeenCalledTimes(5)
})

test('a broken page of receipts that only the end of a repair reads is repaired too', async () => {
  const { device, alter, breakPages, outcomes } = await setUp()
  alter(`DELETE FROM events WHERE position = 300; INSERT INTO receipts VALUES ('other', 0, 0, hex(zeroblob(9000)))`)
  breakPages('0'.repeat(4090))
  await device.reopen({ model: changedModel })
  await device.sync()
  expect(await outcomes()).toEqual(['confirmed', 'conflict', 'confirmed', 'confirmed'])
})

test('unreadable positions cost the log, and an unreadable receipt only itself', async () => {
  const { device, alter, outcomes } = await setUp()
  alter(`UPDATE meta SET record = '{"sto'; UPDATE receipts SET record = '{'`)
  await device.reopen()
  await device.sync()
  expect([await outcomes(), await device.balance()]).toEqual([[undefined, 'conflict', 'confirmed', 'confirmed'], 5])
})

describe('work that cannot be read', () => {
  const notice = { events: [], reason: { code: 'storage-failed', message: expect.stringContaining('cannot be read') } }

  test('shows in the inbox until it is dismissed, and the rest goes on', async () => {
    const { device, alter, outcomes } = await setUp()
    alter(`UPDATE outbox SET record = '{"cut' WHERE record LIKE '%withdraw%'; UPDATE inbox SET record = 'null'`)
    await device.reopen()
    await device.sync()
    await device.reopen()
    expect(await outcomes()).toEqual(['confirmed', undefined, undefined, 'confirmed'])
    const notices = await device.store.conflicts.list()
    expect(notices).toMatchObject([notice, notice])
    await expect(device.store.conflicts.retry(notices[1].appendKey)).rejects.toBeInstanceOf(LedgerlineError)
    for (const { appendKey } of notices) await device.store.conflicts.dismiss(appendKey)
    await device.reopen()
    expect(await device.status()).toMatchObject({ conflicts: 0, pending: 0 })
  })

  test('is kept, and is sent if it can be read again', async () => {
    const { device, alter, outcomes } = await setUp()
    alter(`UPDATE outbox SET record = '?' || record`)
    await device.reopen()
    await device.run('deposit', { amount: 1 })
    await device.sync()
    await device.store.close()
    alter('UPDATE outbox SET record = substr(record, 2)')
    await device.reopen()
    await device.sync()
    expect([(await outcomes()).slice(2), await device.balance()]).toEqual([['confirmed', 'confirmed'], 6])
  })

  test('does not make a conflict of what followed it to the server', async () => {
    const { world, device, alter } = await setUp()
    await device.reopen()
    const { appendKey } = await device.run('withdraw', { amount: 7 }, 'b')
    await world.push({ actor: 'north', appends: JSON.parse(await device.store.exportUnsynced()).work.outbox })
    await device.store.close()
    alter(`UPDATE outbox SET record = '' WHERE record LIKE '%deposit%'`)
    await device.reopen()
    expect(await device.store.outcome(appendKey)).toBe('pending')
    await device.sync()
    expect(await device.store.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
  })

  test('on a broken page leaves the appends on the other pages', async () => {
    const { device, breakPages } = await setUp()
    await device.reopen()
    const saved = await Promise.all(Array.from({ length: 60 }, (_, n) => device.run('deposit', { amount: 1 }, `e${n}`)))
    await device.store.close()
    breakPages('"e30"')
    await device.reopen()
    await device.sync()
    const found = await Promise.all([0, 30, 59].map((n) => device.store.outcome(saved[n].appendKey)))
    expect(found).toMatchObject([{ status: 'confirmed' }, undefined, { status: 'confirmed' }])
    expect(await device.store.conflicts.list()).toMatchObject([{ reason: { code: 'insufficient-funds' } }, notice])
  })
})
