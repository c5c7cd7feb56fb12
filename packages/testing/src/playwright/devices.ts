import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { checkOption, type Model, quote } from '@ledgerline/shared'
import type { Browser, BrowserContext, BrowserContextOptions } from '@playwright/test'
import type { SyncServer } from '../../../sync-server/src/create-server.ts'
import { listen } from '../../../sync-server/src/node/listen.ts'
import { watchConvergence } from './convergence.ts'
import { Device, type Hardware } from './device.ts'
import { Network } from './network.ts'
import { installHook } from './page-hook.ts'
import type { Patience, WaitOptions } from './patience.ts'

/** The rest are Playwright's, such as `storageState` and `viewport`, on top of those of its configuration. */
export interface DeviceOptions extends BrowserContextOptions {
  /** Where its first tab goes. The default is Playwright's `baseURL`. */
  readonly url?: string
  /** Starts a browser of its own, with a profile on disk. Other contexts keep IndexedDB in memory. */
  readonly onDisk?: boolean
}

export interface Devices<Of extends Model = Model> {
  /** Opens the app on a new device. Whatever sync URL its stores name, they sync with the test's server. */
  open(name: string, options?: DeviceOptions): Promise<Device<Of>>
  /**
   * Waits until every syncing store, of these devices or of all, has nothing pending and its space's whole log.
   * It fails while one of them has a store that has failed, or a tab that has crashed.
   */
  converge(devices?: readonly Device<Of>[], options?: WaitOptions): Promise<void>
}

interface Surroundings<Of extends Model> {
  readonly browser: Browser
  readonly baseURL: string | undefined
  readonly server: SyncServer<Of>
  readonly patience: Patience
  /** Takes what must be undone when the test ends. */
  defer(cleanUp: () => unknown): void
}

export function createDevices<Of extends Model>(surroundings: Surroundings<Of>): Devices<Of> {
  const { browser, baseURL, server, patience, defer } = surroundings
  const names = new Set<string>()
  const opened = new Map<Device<Of>, Hardware>()

  const launchOnDisk = async (options: BrowserContextOptions): Promise<BrowserContext> => {
    const profile = await mkdtemp(join(tmpdir(), 'ledgerline-device-'))
    defer(() => rm(profile, { recursive: true, force: true, maxRetries: 5 }))
    return browser.browserType().launchPersistentContext(profile, options)
  }

  const connect = async (context: BrowserContext): Promise<Network> => {
    const cookiesFor = async (url: string): Promise<string> =>
      (await context.cookies(url)).map(({ name, value }) => `${name}=${value}`).join('; ')
    const network = new Network(server, cookiesFor)
    const listening = await listen(network, { port: 0 })
    defer(async () => {
      network.set({ online: false })
      // First, because a browser keeps idle connections that would hold the listener open.
      await context.close()
      await listening.close()
      if (network.failedAssertion) throw network.failedAssertion
    })
    await context.addInitScript(installHook, `${listening.url}/${network.secret}`)
    return network
  }

  return {
    async open(name, { onDisk, url: given, ...options } = {}) {
      const url = given ?? options.baseURL ?? baseURL
      checkOption(typeof name === 'string' && name !== '', 'A device needs a name')
      checkOption(!names.has(name), `This test has a device named ${quote(name)} already. For a tab, call newTab()`)
      checkOption(url, 'A device needs a "url", or a baseURL in the Playwright configuration')
      checkOption(!(onDisk && options.storageState), 'Playwright cannot load a storageState into a profile on disk')
      names.add(name)
      const context = await (onDisk ? launchOnDisk(options) : browser.newContext(options))
      const hardware = { name, url, context, patience, network: await connect(context) }
      const device = new Device<Of>(hardware, context.pages()[0] ?? (await context.newPage()))
      opened.set(device, hardware)
      await device.page.goto(url)
      return device
    },
    async converge(devices = [...opened.keys()], options) {
      const isList = Array.isArray(devices) && devices.length > 0 && devices.every((device) => opened.has(device))
      checkOption(isList, 'converge needs one or more devices from devices.open(), in an array')
      const hardware = devices.map((device) => opened.get(device) as Hardware)
      // Sequences have no gaps, so a space's count of events is its head.
      const findLags = watchConvergence(hardware, (space) => server.space(space).count())
      await patience.until('The devices have not converged', findLags, options)
    },
  }
}
