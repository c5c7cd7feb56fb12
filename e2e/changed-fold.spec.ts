import { join } from 'node:path'
import { fullStock, stockAppend } from '../packages/shared/test/stock.ts'
import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'
import { serveSite } from './support/site.ts'

test.use({ decides: false })

let site
test.beforeAll(async () => {
  site = await serveSite(join(import.meta.dirname, 'test/stock-app'))
  await serveEmptyCluster(site)
})
test.afterAll(() => site.close())

for (const storage of ['indexedDb', 'pglite']) {
  test(`on ${storage}, all that shows follows a fold that changed with no new version`, async ({ page, server }) => {
    await server.push({ appends: [stockAppend()] })
    await page.goto(site.url)
    const openAndWatch = (build) =>
      page.evaluate(
        async ([name, url]) => {
          await openBuild(name, url)
          const shown = {}
          Object.assign(globalThis, { shown })
          store.watch('item', 'a', ({ state }) => Object.assign(shown, { state: state.stock }))
          store.watchRows('totals', {}, ([row]) => Object.assign(shown, { row: row?.value }))
          const sql = "SELECT (state->>'stock')::int AS stock FROM entities"
          if (name.startsWith('pglite')) store.watchSql(sql, [], ([row]) => Object.assign(shown, { sql: row?.stock }))
          await store.sync()
        },
        [`${storage} ${build}`, server.url],
      )
    for (const [build, stock] of [
      ['first', fullStock],
      ['rareBranch', fullStock - 42],
      ['helper', fullStock - 62],
    ]) {
      await openAndWatch(build)
      await expect
        .poll(() => page.evaluate(() => shown))
        .toEqual({ state: stock, row: stock, ...(storage === 'pglite' && { sql: stock }) })
    }
  })
}
