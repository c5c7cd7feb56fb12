// History and projections in a real worker, on IndexedDB.
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { replay } from './paper/replay.ts'
import { startSyncServer } from './support/processes.ts'
import { serveSite } from './support/site.ts'

test('a made-up editing trace ends the same on a fresh device, at every version that is looked at', async () => {
  const edits = Array.from({ length: 1200 }, (_, index) => (index % 4 === 3 ? [0, 1, ''] : [0, 0, `${index % 10}`]))
  const endContent = edits.reduce((text, [, deleted, typed]) => typed + text.slice(deleted), '')
  expect(await replay({ edits, endContent })).toHaveProperty(['catch up'])
})

test("another tab's live rows and subscription go on, with no gap or repeat, when the owner closes", async ({
  context,
}) => {
  const folder = join(import.meta.dirname, 'paper')
  const [site, server] = [await serveSite(folder), await startSyncServer(test.info().outputPath('server.db'))]
  try {
    const [owner, guest] = [await context.newPage(), await context.newPage()]
    for (const page of [owner, guest]) {
      await page.goto(site.url)
      await page.evaluate((url) => openPaper('north', url), server.url)
    }
    await guest.evaluate(() => {
      globalThis.seen = { versions: [] }
      store.watchRows('typing', {}, (rows) => Object.assign(globalThis.seen, { rows }))
      void (async () => {
        for await (const { version } of store.subscribe({ entity: 'paper' })) globalThis.seen.versions.push(version)
      })()
    })
    const type = (page) => page.evaluate(() => store.execute('paper', 'p', 'edit', [0, 0, 'ab']).then(() => {}))
    const seen = () => guest.evaluate(() => globalThis.seen)
    const rows = (typed, pending) => [{ key: 'north', value: { typed, deleted: 0 }, pending }]
    await type(owner)
    await expect.poll(seen).toEqual({ versions: [1], rows: rows(2, false) })
    await owner.evaluate(() => store.pause())
    await type(owner)
    await owner.close()
    await type(guest)
    await expect.poll(seen).toEqual({ versions: [1], rows: rows(6, true) })
    expect(await guest.evaluate(async () => (await store.events()).events.map(({ pending }) => pending))).toEqual([
      false,
      true,
      true,
    ])
    await guest.evaluate(() => store.resume())
    await expect.poll(seen).toEqual({ versions: [1, 2, 3], rows: rows(6, false) })
  } finally {
    await Promise.all([site.close(), server.stop()])
  }
})
