import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base } from '@playwright/test'
import { Device } from './device.ts'
import { serveHarness } from './harness.ts'
import { pushTo, readServerLog, type Service, startSyncServer } from './processes.ts'

export { expect } from '@playwright/test'

export const bankModel = join(import.meta.dirname, '../../packages/shared/test/bank.ts')

export const never = () => new Promise(() => {})

class BankDevice extends Device {
  /** Gives the append's key. */
  run = async (command, input, key = 'a') => (await this.call('execute', 'account', key, command, input)).appendKey
  balance = async (key = 'a') => (await this.call('get', 'account', key)).state.balance
  outcome = (appendKey) => this.call('outcome', appendKey)
  inbox = () => this.page.evaluate(() => store.conflicts.list())
  /** The code and the message that an action in the page fails with. */
  failureOf = (action, argument) =>
    this.page.evaluate(
      `(${action})(${JSON.stringify(argument)}).then(() => 'no failure', ({ code, message }) => ({ code, message }))`,
    )
  /** The names of the origin's Web Locks that are held, up to their first colon. */
  locks = () =>
    this.page.evaluate(async () => (await navigator.locks.query()).held.map(({ name }) => name.split(':')[0]))
  /** The worker's IndexedDB connection is lost at each of its next so many writes. */
  dropConnections = (times) =>
    this.page.workers()[0].evaluate((count) => {
      const { transaction } = IDBDatabase.prototype
      let drops = 0
      IDBDatabase.prototype.transaction = function (...args) {
        if (args[2]?.durability === 'strict' && drops++ < count) this.close()
        return transaction.apply(this, args)
      }
    }, times)
  modelCalls = () =>
    this.page
      .workers()
      .at(-1)
      .evaluate(() => calls)
}

/** Each test gets `ledgerline serve` on a new SQLite file, and browsers with profiles of their own. */
export const test = base.extend({
  /** Whether the server has the model. */
  decides: [true, { option: true }],
  /** Whether each device has a browser of its own, with a profile on disk. */
  onDisk: [true, { option: true }],
  ledger: ['indexedDb', { option: true }],
  /** More flags for `ledgerline serve`. */
  flags: ['', { option: true }],
  harness: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const harness = await serveHarness()
      await use(harness)
      await harness.close()
    },
    { scope: 'worker' },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  async folder({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'ledgerline-test-'))
    await use(folder)
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  },
  async server({ folder, decides, flags }, use) {
    let service: Service | undefined
    const server = {
      log: () => readServerLog(server.url),
      story: async () =>
        (await server.log()).map(({ actor, event, data }) => `${actor} ${event} ${data.amount ?? data.name}`),
      push: (body) => pushTo(server.url, body),
      stop: () => service?.stop(),
      /** On a file of that name, and a new port. */
      async start(file) {
        const more = flags.split(' ').filter(Boolean)
        service = await startSyncServer(join(folder, file), decides ? bankModel : undefined, ...more)
        server.url = service.url
      },
    }
    await server.start('server.db')
    await use(server)
    await server.stop()
  },
  async launch({ harness, folder, server, ledger, onDisk, browser }, use) {
    const devices = []
    await use((user) => {
      devices.push(
        new BankDevice({
          user,
          ledger,
          browser: onDisk ? undefined : browser,
          profile: join(folder, user),
          pageUrl: harness.url,
          serverUrl: server.url,
        }),
      )
      return devices.at(-1).launch()
    })
    await Promise.all(devices.map((device) => device.close()))
  },
  /** Online, and synced with account `a` at 100. */
  async north({ launch }, use) {
    const north = await launch('north')
    await north.open()
    await north.run('deposit', { amount: 100 })
    await north.sync()
    await use(north)
  },
  async south({ launch, north: _ }, use) {
    const south = await launch('south')
    await south.open()
    await south.sync()
    await use(south)
  },
})
