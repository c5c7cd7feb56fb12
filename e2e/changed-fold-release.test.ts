// Caches that a release wrote, under today's code, and the reverse.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { fullStock, stockAppend, stockModel } from '../packages/shared/test/stock.ts'
import { releases } from './released/builds.ts'
import { temporaryFolder } from './server/test/caller.ts'
import { pushTo, startSyncServer } from './support/processes.ts'

const folder = temporaryFolder()
const corrected = { recount: () => 0 }
const throwing = {
  recount() {
    throw new Error('miscounted')
  },
}

/** Loads the package's entry points as a program in this folder would. */
const packageAt = (project) => (entry) => import(createRequire(join(project, 'app.js')).resolve(`ledgerline/${entry}`))
const today = packageAt(import.meta.dirname)

const stockAndTotal = async (calls) => [
  (await calls.get('item', 'a')).state.stock,
  (await calls.rows('totals'))[0].value,
]

describe.each(releases())('$name', (release) => {
  const released = packageAt(release.project())

  async function deviceNamed(name) {
    const server = await startSyncServer(join(folder, `${release.name}-${name}.db`))
    onTestFinished(() => server.stop())
    await pushTo(server.url, { appends: [stockAppend()] })
    return async (load, build, work) => {
      const [{ openStore }, { projections }, { sqlite }] = await Promise.all(['client', 'worker', 'sqlite'].map(load))
      const storage = sqlite(join(folder, `${release.name}-${name}`))
      const store = await openStore({
        model: stockModel(build),
        storage,
        features: [projections()],
        sync: { url: server.url },
      })
      await store.sync()
      return work(store).finally(() => store.close())
    }
  }

  test("a device folds anew what the release saved, which has no record of the code's results", async () => {
    const run = await deviceNamed('upgraded')
    await run(released, {}, stockAndTotal)
    expect(await run(released, corrected, stockAndTotal)).toEqual([fullStock, fullStock])
    expect(await run(today, corrected, stockAndTotal)).toEqual([fullStock - 20, fullStock - 20])
  })

  test('after a rollback, the release does not take a state with a skipped event for a whole one', async () => {
    const run = await deviceNamed('rolled-back')
    await run(today, throwing, stockAndTotal)
    await run(released, throwing, async (store) => {
      await expect(store.execute('item', 'a', 'issue', 1)).rejects.toMatchObject({ code: 'upgrade-needed' })
      await store.rows('totals')
      expect((await store.projectionStatus('totals')).error).toMatchObject({ code: 'model-error' })
    })
    expect(await run(today, {}, stockAndTotal)).toEqual([fullStock, fullStock])
  })

  test("a server uses none of the release's snapshots and rows", async () => {
    const run = async (load, model, work) => {
      const [{ createSyncServer }, { sqlite }] = await Promise.all(['server', 'node'].map(load))
      const server = createSyncServer({
        model,
        storage: sqlite(join(folder, `${release.name}.db`)),
        allowAnonymous: true,
      })
      return work(server).finally(() => server.close())
    }
    const body = JSON.stringify({ appends: [stockAppend()] })
    await run(released, undefined, async (server) =>
      server.request('/v1/spaces/default/push', { method: 'POST', body }),
    )
    for (const [load, build, stock] of [
      [released, {}, fullStock],
      [today, corrected, fullStock - 20],
    ])
      expect(await run(load, stockModel(build), (server) => stockAndTotal(server.space()))).toEqual([stock, stock])
  })
})
