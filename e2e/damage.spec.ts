// Chromium's own files, damaged in a profile on disk while the browser is shut.
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'

const deposits = (count) =>
  Array.from({ length: count }, (_, n) => ({
    appendKey: crypto.randomUUID(),
    command: { name: 'account.deposit', entityKey: `e${n % 3}`, input: { amount: 1 } },
  }))

/** Chromium compresses a large value, and keeps it in a file of its own if it is still large. */
const noise = (uuids) => Array.from({ length: uuids }, () => crypto.randomUUID()).join('')
const note = (key, uuids) => ({
  appendKey: key,
  writes: [
    {
      entity: 'note',
      entityKey: key,
      previousId: null,
      events: [{ event: 'written', data: noise(uuids), eventId: crypto.randomUUID() }],
    },
  ],
})
const writeNote = (device, key) =>
  device.call('append', 'note', key, [{ event: 'written', data: noise(4000) }], { expect: 'any' })

function blobFiles(folder) {
  const root = join(folder, 'north/Default/IndexedDB')
  const paths = readdirSync(root, { recursive: true }).map((path) => join(root, path))
  return paths.filter((path) => path.includes('.blob') && statSync(path).isFile())
}

/** Shuts the browser, changes its files, and starts it again. */
async function whileShut(device, change) {
  await device.context.close()
  change()
  await device.launch()
}

/** Changes one digit among others that were stored uncompressed, which Chromium does not notice. */
function changeDigit(path) {
  const bytes = readFileSync(path)
  const at = 20_003 + bytes.toString('latin1', 20_000).search(/[0-9a-f]{7}/)
  bytes.write(bytes[at] === 0x31 ? '2' : '1', at)
  writeFileSync(path, bytes)
}

const damages = {
  deleted: (path) => rmSync(path),
  cut: (path) => truncateSync(path, 1000),
  overwritten: (path) => writeFileSync(path, Buffer.alloc(statSync(path).size, 7)),
  'changed in one digit': changeDigit,
}

const storedEvents = (device) => device.page.evaluate(() => readStoredEvents('north').catch(() => 'unreadable'))
const lostWork = { reason: { code: 'storage-failed' } }

test.describe('on IndexedDB', () => {
  test.use({ decides: false })

  /** Gives the file of the segment that holds a large confirmed event. */
  async function pullLargeLog(north, server, folder) {
    await server.push({ appends: [note('large', 4000)] })
    await north.sync()
    const [segment, ...others] = blobFiles(folder)
    expect([typeof segment, others]).toEqual(['string', []])
    return segment
  }

  test('a damaged file of confirmed events is pulled again, and costs no pending work', async ({
    north,
    server,
    folder,
  }) => {
    await pullLargeLog(north, server, folder)
    for (const [index, [name, damage]] of Object.entries(damages).entries()) {
      await test.step(name, async () => {
        north.proxy.setOnline(false)
        const appendKey = await north.run('withdraw', { amount: 10 })
        await whileShut(north, () => blobFiles(folder).forEach(damage))
        await north.open()
        expect(await north.status()).toMatchObject({ pending: 1, sequence: 0, synced: false })
        await north.sync()
        expect(await north.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
        expect([await north.balance(), await storedEvents(north)]).toEqual([90 - 10 * index, await server.log()])
      })
    }
  })

  test('an unreadable record of pending work is reported, and those beside it are sent', async ({ north, folder }) => {
    north.proxy.setOnline(false)
    const keys = [await north.run('withdraw', { amount: 1 })]
    await writeNote(north, 'large')
    keys.push(await north.run('withdraw', { amount: 2 }))
    let hidden: [string, Buffer][] = []
    await whileShut(north, () => {
      hidden = blobFiles(folder).map((path) => [path, readFileSync(path)])
      for (const [path] of hidden) rmSync(path)
    })
    await north.open()
    await north.sync()
    expect(await Promise.all(keys.map(north.outcome))).toMatchObject([{ status: 'confirmed' }, { status: 'confirmed' }])
    expect([await north.inbox(), await north.call('list', 'note')]).toMatchObject([[lostWork], []])

    await test.step('it is kept, so it is sent if its file comes back', async () => {
      await whileShut(north, () => hidden.map(([path, bytes]) => writeFileSync(path, bytes)))
      await north.open()
      await north.sync()
      expect(await north.call('list', 'note')).toMatchObject([{ version: 1, pending: 0 }])
    })
  })
})

test('IndexedDB finds a missing file behind its saved states by itself, and does without those states', async ({
  north,
  server,
  folder,
}) => {
  const { appendKey } = await writeNote(north, 'large')
  await north.sync()
  // Those of the segment and the receipt. The states are saved later.
  const files = blobFiles(folder)
  await server.push({ appends: deposits(600) })
  await north.sync()
  const small = await north.run('withdraw', { amount: 1 })
  await north.sync()
  await whileShut(north, () => files.map((path) => rmSync(path, { force: true })))
  north.proxy.setOnline(false)
  await north.open()
  expect([await north.balance(), await north.outcome(appendKey)]).toEqual([99, undefined])
  expect(await storedEvents(north)).toBe('unreadable')

  await north.sync()
  await expect.poll(async () => (await storedEvents(north)).length).toBe(603)
  await north.sync()
  expect([await north.outcome(small), await north.call('list', 'note')]).toMatchObject([
    { status: 'confirmed' },
    [{ version: 1 }],
  ])
  await north.reload()
  expect([await north.balance('e0'), (await north.modelCalls()).evolve < 200]).toEqual([200, true])

  await whileShut(north, () => blobFiles(folder).forEach(damages.deleted))
  await north.open()
  await north.call('list', 'note')
  await north.sync()
  expect([await north.balance(), await north.call('list', 'note')]).toMatchObject([99, [{ version: 1 }]])
})

test.describe('on PGlite', () => {
  test.use({ ledger: 'pglite' })
  test.beforeEach(({ harness }) => serveEmptyCluster(harness))

  const directories = (device) =>
    device.page.evaluate(async () => Array.fromAsync((await navigator.storage.getDirectory()).keys()))
  const wipeIndexedDb = (folder) => rmSync(join(folder, 'north/Default/IndexedDB'), { recursive: true })
  const spoilDirectory = (device) =>
    device.page.evaluate(async () => {
      const [directory] = await Array.fromAsync((await navigator.storage.getDirectory()).values())
      await directory.removeEntry('%2FPG_VERSION')
    })

  test('a directory outlives its IndexedDB, and the reverse, but not destroy()', async ({ north, folder }) => {
    const confirmed = await north.run('deposit', { amount: 1 })
    await north.sync()
    north.proxy.setOnline(false)
    const pending = await north.run('withdraw', { amount: 11 })
    const large = (await writeNote(north, 'large')).appendKey
    const outcomes = () => Promise.all([confirmed, pending, large].map(north.outcome))
    const kept = [{ status: 'confirmed' }, 'pending', 'pending']
    const before = await directories(north)

    for (const [name, damage] of [
      ['the files of its note and of pending work are deleted', () => blobFiles(folder).map(damages.deleted)],
      ['IndexedDB is wiped', () => wipeIndexedDb(folder)],
    ]) {
      await test.step(name, async () => {
        expect(blobFiles(folder)).not.toEqual([])
        await whileShut(north, damage)
        await north.open()
        expect([await outcomes(), await north.balance(), await north.inbox()]).toMatchObject([kept, 90, []])
        expect(await directories(north)).toEqual(before)
      })
    }

    await test.step('the rescued work is in IndexedDB again, and destroy() there leaves no directory', async () => {
      await north.call('close')
      await north.open({ ledger: 'indexedDb' })
      expect(await outcomes()).toMatchObject(kept)
      await north.call('destroy', { discardPending: true })
      expect(await directories(north)).toEqual([])
    })
  })

  test('when both are lost the inbox says so, and cleared site data is simply gone', async ({
    launch,
    folder,
    harness,
  }) => {
    const north = await launch('north')
    north.proxy.setOnline(false)
    await north.open()
    await north.run('deposit', { amount: 1 })
    await north.call('close')
    await spoilDirectory(north)
    await whileShut(north, () => wipeIndexedDb(folder))
    await north.open()
    expect([await north.inbox(), await directories(north)]).toMatchObject([[lostWork], { length: 1 }])

    const session = await north.context.newCDPSession(north.page)
    await session.send('Storage.clearDataForOrigin', { origin: new URL(harness.url).origin, storageTypes: 'all' })
    await north.reload()
    expect(await north.status()).toMatchObject({ pending: 0, conflicts: 0 })
  })

  test('a broken page of events is repaired under the call that meets it', async ({ north }) => {
    await north.run('rename', { name: 'findable' })
    await north.sync()
    north.proxy.setOnline(false)
    const appendKey = await north.run('withdraw', { amount: 10 })
    await north.call('close')
    const spoilt = await north.page.evaluate(async () => {
      const [directory] = await Array.fromAsync((await navigator.storage.getDirectory()).values())
      let count = 0
      for await (const handle of directory.values()) {
        const text = new TextDecoder('latin1').decode(await (await handle.getFile()).arrayBuffer())
        if (!text.includes('findable')) continue
        const writer = await handle.createWritable({ keepExistingData: true })
        await writer.write({ type: 'write', position: text.indexOf('findable'), data: '?' })
        await writer.close()
        count++
      }
      return count
    })
    expect(spoilt).toBeGreaterThan(0)
    await north.open()
    expect(await north.status()).toMatchObject({ sequence: 0, pending: 1 })
    await north.sync()
    expect([await north.outcome(appendKey), await north.balance()]).toMatchObject([{ status: 'confirmed' }, 90])
  })
})
