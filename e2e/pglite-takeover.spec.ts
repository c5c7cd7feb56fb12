import { serveEmptyCluster } from './support/empty-cluster.ts'
import { expect, test } from './support/fixtures.ts'

test.use({ ledger: 'pglite' })
test.beforeEach(({ harness }) => serveEmptyCluster(harness))

test('a tab takes over offline with the files that it fetched, and one without them waits for the network', async ({
  north,
}) => {
  const isAsset = ({ pathname }) => /\.(wasm|data)$/.test(pathname)
  const second = await north.newTab()
  const fetched = new Set()
  second.page.on('requestfinished', (request) => isAsset(new URL(request.url())) && fetched.add(request.url()))
  await second.open()
  await expect.poll(() => fetched.size).toBe(3)
  let refusals = 0
  await north.context.route(isAsset, (route) => route.abort('internetdisconnected').then(() => refusals++))
  const third = await north.newTab()
  await third.open()

  await north.page.close()
  await second.run('withdraw', { amount: 1 })
  await second.page.close()
  // More openings than a store has restarts.
  refusals = 0
  await expect.poll(() => refusals).toBeGreaterThan(18)
  expect(await third.failureOf(() => store.status())).toMatchObject({ code: 'network' })
  await north.context.unrouteAll()
  await expect.poll(() => third.balance().catch(String)).toBe(99)
})
