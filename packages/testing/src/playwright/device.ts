import { checkOption, type Model } from '@ledgerline/shared'
import type { BrowserContext, Page } from '@playwright/test'
import { type CaughtPush, createTrap } from './caught-push.ts'
import type { Interceptor, Network, WebSocketMode } from './network.ts'
import { type DeviceParts, RemoteStore, type WhichStore } from './remote-store.ts'

export interface Hardware extends DeviceParts {
  readonly network: Network
  readonly url: string
}

/** A browser context with its own storage and network. If its app has one store, it is that store too. */
export class Device<Of extends Model = Model> extends RemoteStore<Of> {
  readonly name: string
  readonly context: BrowserContext
  /** Its first tab. */
  readonly page: Page
  readonly #hardware: Hardware
  #siteIsCut = false

  constructor(hardware: Hardware, page: Page) {
    super(hardware, {})
    this.#hardware = hardware
    this.name = hardware.name
    this.context = hardware.context
    this.page = page
  }

  /** One of several stores, or a store as one tab sees it. */
  store<Other extends Model = Of>(which: WhichStore): RemoteStore<Other> {
    return new RemoteStore(this.#hardware, which)
  }

  /** Opens another tab, by default where the device began. */
  async newTab(url: string = this.#hardware.url): Promise<Page> {
    const page = await this.context.newPage()
    await page.goto(url)
    return page
  }

  /**
   * Cuts sync for every tab and worker, WebSockets and requests under way too. Pages still load, unless `site` is set:
   * then the whole browser is offline, and only a service worker can serve the app.
   */
  async goOffline({ site = false }: { readonly site?: boolean } = {}): Promise<void> {
    this.#hardware.network.set({ online: false })
    await this.#cutSite(site)
  }

  /** Pages get an `online` event. With `quietly`, they get none, and a store finds out at its next retry. */
  async goOnline({ quietly = false }: { readonly quietly?: boolean } = {}): Promise<void> {
    this.#hardware.network.set({ online: true })
    const browserTells = this.#siteIsCut
    await this.#cutSite(false)
    if (quietly || browserTells) return
    // A tab that is navigating will connect by itself.
    const tell = (page: Page): Promise<unknown> =>
      page.evaluate(() => dispatchEvent(new Event('online'))).catch(() => {})
    await Promise.all(this.context.pages().map(tell))
  }

  async #cutSite(isCut: boolean): Promise<void> {
    if (isCut !== this.#siteIsCut) await this.context.setOffline(isCut)
    this.#siteIsCut = isCut
  }

  /** Stops the device's next push on its way. Call it before the write, or while the device is offline. */
  catchPush(): CaughtPush {
    const { push, hold } = createTrap(this.name, this.#hardware.patience)
    this.#hardware.network.traps.push(hold)
    return push
  }

  setWebSockets(mode: WebSocketMode): void {
    checkOption(['open', 'muted', 'blocked'].includes(mode), 'setWebSockets takes "open", "muted" or "blocked"')
    this.#hardware.network.set({ webSockets: mode })
  }

  /** Shows `interceptor` every sync request but caught pushes, in place of the last one. `undefined` removes it. */
  intercept(interceptor: Interceptor | undefined): void {
    checkOption(interceptor === undefined || typeof interceptor === 'function', 'intercept takes a function')
    this.#hardware.network.interceptor = interceptor
  }
}
