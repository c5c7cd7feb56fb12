import { type Browser, type BrowserContext, chromium, type Page } from '@playwright/test'
import type { Status, Store, SyncOptions } from 'ledgerline/client'
import type { DeviceOptions } from '../harness/page.ts'
import { launchOptions } from './chromium.ts'
import { FaultyProxy } from './proxy.ts'

declare const store: Store
declare function openDevice(options: DeviceOptions): Promise<void>

export interface DeviceSetup extends Pick<DeviceOptions, 'user' | 'model' | 'ledger'> {
  /** A folder. IndexedDB is on disk only in a persistent profile. */
  readonly profile: string
  /** With this, the device is a new context of that browser, which is quicker and keeps its data in memory. */
  readonly browser?: Browser
  readonly pageUrl: string
  readonly serverUrl: string
}

/** A Chromium with a profile of its own and an open store, which reaches the server through its own proxy. */
export class Device {
  context!: BrowserContext
  page!: Page
  readonly proxy: FaultyProxy
  readonly #setup: DeviceSetup

  constructor(setup: DeviceSetup, proxy = new FaultyProxy(setup.serverUrl)) {
    this.#setup = setup
    this.proxy = proxy
  }

  /** Starts the browser, without opening the store. */
  async launch(): Promise<this> {
    if (!this.proxy.url) await this.proxy.listen()
    const { browser, profile } = this.#setup
    this.context = await (browser?.newContext() ?? chromium.launchPersistentContext(profile, launchOptions()))
    this.page = this.context.pages()[0] ?? (await this.context.newPage())
    await this.page.goto(this.#setup.pageUrl)
    return this
  }

  open({ sync, ...options }: Omit<DeviceOptions, 'sync'> & { sync?: Partial<SyncOptions> } = {}): Promise<void> {
    const { user, model, ledger } = this.#setup
    const all = { user, model, ledger, ...options, sync: { url: this.proxy.url, ...sync } }
    return this.page.evaluate((given) => openDevice(given), all)
  }

  /** The same device, seen through another tab, in which no store is open yet. */
  async newTab(): Promise<this> {
    const tab = new (this.constructor as new (setup: DeviceSetup, proxy: FaultyProxy) => this)(this.#setup, this.proxy)
    tab.context = this.context
    tab.page = await this.context.newPage()
    await tab.page.goto(this.#setup.pageUrl)
    return tab
  }

  async reload(): Promise<void> {
    await this.page.reload()
    await this.open()
  }

  /** Calls one of the store's methods. */
  call<Result = unknown>(method: keyof Store, ...args: unknown[]): Promise<Result> {
    return this.page.evaluate(([name, values]) => Reflect.apply(store[name] as () => never, store, values), [
      method,
      args,
    ] as const)
  }

  status(): Promise<Status> {
    return this.call('status')
  }

  /** Reconnects, and waits until the outbox is empty. */
  async sync(): Promise<void> {
    this.proxy.setOnline(true)
    await this.call('sync')
  }

  /** The browser's processes, as it reports them itself. */
  async processes(): Promise<{ type: string; id: number }[]> {
    const session = await this.context.browser()?.newBrowserCDPSession()
    const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {}
    await session?.detach()
    return processInfo
  }

  async close(): Promise<void> {
    this.proxy.close()
    await this.context.close()
  }
}
