// The example's page, unchanged, in front of other servers than its own.
import { join } from 'node:path'
import { build, preview } from 'vite'
import { seed } from '../../examples/service-desk/seed.ts'
import { expect, test } from '../support/fixtures.ts'
import { Postgres } from '../support/postgres.ts'
import { cliPath, startService } from '../support/processes.ts'
import { edgeConfig, startWorker } from '../support/runtimes.ts'

const example = join(import.meta.dirname, '../../examples/service-desk')

const backends = {
  workerd: (folder) =>
    startWorker({ config: edgeConfig, entry: join(import.meta.dirname, 'test/desk.entry.ts'), folder }),
  async Postgres(_, cleanups) {
    const database = new Postgres()
    cleanups.push(() => database.close())
    const flags = ['--port', '0', '--db', (await database.start()).url, '--model', join(example, 'model.ts')]
    return startService(process.execPath, [cliPath, 'serve', ...flags])
  },
}

let cleanups = []
test.afterEach(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup()
  cleanups = []
})

for (const [name, start] of Object.entries(backends)) {
  test(`two vans claim one ticket offline, and the second is told why, on ${name}`, async ({ page, folder }) => {
    const server = await start(folder, cleanups)
    cleanups.push(() => server.stop('SIGKILL'))
    await seed(server.url)
    const config = {
      root: example,
      configLoader: 'native',
      logLevel: 'silent',
      build: { outDir: join(folder, 'site') },
    }
    await build(config)
    const proxy = { '/sync': { target: server.url, ws: true, rewrite: (path) => path.slice('/sync'.length) } }
    const site = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, proxy } })
    cleanups.push(() => site.close())
    await page.goto(site.resolvedUrls.local[0])

    const vans = ['North van', 'South van'].map((van) => page.getByRole('region', { name: van, exact: true }))
    const ticketOn = (van) => van.getByRole('listitem', { name: 'Walk-in freezer is not cooling', exact: true })
    const flip = async (van, status) => {
      await van.getByRole('switch', { name: 'Offline' }).click()
      await expect(van.getByRole('status')).toContainText(status)
    }
    for (const van of vans) {
      await expect(ticketOn(van)).toBeVisible()
      await flip(van, 'Offline')
      await ticketOn(van).getByRole('button', { name: 'Claim' }).click()
      await expect(ticketOn(van)).toContainText('Claimed by you')
    }
    for (const van of vans) await flip(van, 'Synced')
    const [north, south] = vans
    await expect(south.getByRole('region', { name: 'Conflict inbox' })).toContainText(
      'North van has already claimed this ticket.',
    )

    await ticketOn(north).getByRole('button', { name: 'Release' }).click()
    await expect(ticketOn(south).getByRole('button', { name: 'Claim' })).toBeVisible()
  })
}
