// The published fixtures, with the bank's model and the test page.
import { join } from 'node:path'
import { sqlite } from 'ledgerline/node'
import { withLedgerline } from 'ledgerline/playwright'
import { model } from '../../packages/shared/test/bank.ts'
import { test as withHarness } from './fixtures.ts'
import { pushTo, readServerLog } from './processes.ts'

export { expect, never } from './fixtures.ts'

export const openStoreIn = (page, options) =>
  page.evaluate((given) => openDevice({ sync: { url: '/sync' }, ...given }), options)

const withShorthands = (device) =>
  Object.assign(device, {
    /** Gives the append's key. */
    run: async (command, input, key = 'a') => (await device.execute('account', key, command, input)).appendKey,
    balance: async (key = 'a') => (await device.get('account', key)).state.balance,
    async reload() {
      await device.page.goto('/')
      await openStoreIn(device.page, { user: device.name })
    },
    modelCalls: () =>
      device.page
        .workers()
        .at(-1)
        .evaluate(() => calls),
  })

export const test = withLedgerline(withHarness, { model }).extend({
  onDisk: false,
  baseURL: ({ harness }, use) => use(harness.url),
  serverOptions: ({ folder, decides }, use) =>
    use({ model: decides ? model : undefined, storage: () => sqlite(join(folder, 'server.db')) }),
  async server({ syncServer: { url } }, use) {
    const log = () => readServerLog(url)
    const story = async () =>
      (await log()).map(({ actor, event, data }) => `${actor} ${event} ${data.amount ?? data.name}`)
    await use({ log, story, push: (body) => pushTo(url, body) })
  },
  /** Opens a device, and its store. `prepare` comes between. */
  launch: ({ devices, onDisk }, use) =>
    use(async (user, prepare) => {
      const device = withShorthands(await devices.open(user, { onDisk }))
      prepare?.(device)
      await openStoreIn(device.page, { user })
      return device
    }),
  /** Reconnects one device, and waits until it has converged. */
  sync: ({ devices }, use) =>
    use(async (device) => {
      await device.goOnline()
      await devices.converge([device], { timeout: 200_000 })
    }),
  /** Online, and synced with account `a` at 100. */
  async north({ launch, devices }, use) {
    const north = await launch('north')
    await north.run('deposit', { amount: 100 })
    await devices.converge()
    await use(north)
  },
  async south({ launch, devices, north: _ }, use) {
    const south = await launch('south')
    await devices.converge()
    await use(south)
  },
})
