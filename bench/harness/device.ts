import { execFileSync } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium, type Page } from '@playwright/test'
import { ensureChromium, withoutToolbarPages } from '../../e2e/support/chromium.ts'
import type { Rig } from './contender.ts'
import { checkState, type TodoEvent } from './events.ts'
import { installDriver, type Opened, type Opening } from './page.ts'
import { type Link, Relay } from './relay.ts'
import type { Scope } from './scope.ts'
import { within } from './time.ts'

export interface DeviceSetup {
  readonly space: string
  /** An earlier device's, to restart it. */
  readonly profile?: string
  readonly online?: boolean
  readonly link?: Link
  /** Opens a DevTools port, through which its workers can be reached. */
  readonly inspect?: boolean
}

const browserFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]
const browserSettlesMs = 1000

export function chromiumVersion(): string {
  return execFileSync(ensureChromium(), ['--version'], { encoding: 'utf8', stdio: 'pipe' }).trim()
}

/** One browser process with a profile on disk, behind a relay of its own. */
export class Device {
  readonly page: Page
  readonly relay: Relay
  readonly profile: string
  readonly #rig: Rig
  readonly #space: string

  static async launch(scope: Scope, rig: Rig, setup: DeviceSetup): Promise<Device> {
    const { space, profile = scope.folder(), online = true, link, inspect = rig.profiler.enabled } = setup
    const relay = scope.use(await new Relay().start(rig.server.url, link))
    relay.setOnline(online)
    const context = await chromium.launchPersistentContext(profile, {
      executablePath: ensureChromium(),
      args: [...browserFlags, withoutToolbarPages, ...(inspect ? ['--remote-debugging-port=0'] : [])],
      handleSIGINT: false,
      handleSIGTERM: false,
    })
    scope.defer(() => context.close())
    context.setDefaultTimeout(rig.timeoutMs)
    await context.addInitScript(installDriver)
    const page = context.pages()[0] as Page
    page.on('pageerror', (error) => console.error(`In the page: ${error.message}`))
    page.on('dialog', (dialog) => dialog.accept())
    await sleep(browserSettlesMs)
    await rig.profiler.addBrowser(scope, profile)
    return new Device(rig, space, page, relay, profile)
  }

  private constructor(rig: Rig, space: string, page: Page, relay: Relay, profile: string) {
    this.#rig = rig
    this.#space = space
    this.page = page
    this.relay = relay
    this.profile = profile
  }

  /** Runs a function in the page. */
  run<Result, Input = undefined>(work: (input: Input) => Result, input?: Input): Promise<Awaited<Result>> {
    const running = this.page.evaluate(work as (input: unknown) => Result, input) as Promise<Awaited<Result>>
    return within(this.#rig.timeoutMs, `the page to finish ${work}`, running)
  }

  async open(opening: Opening = {}): Promise<Opened> {
    const options = { ...opening, url: this.relay.url, space: this.#space }
    await this.page.goto(`${this.#rig.site.url}/#${encodeURIComponent(JSON.stringify(options))}`)
    return this.run(() => bench.opened)
  }

  async reload(): Promise<Opened> {
    await this.page.reload()
    return this.run(() => bench.opened)
  }

  append(events: readonly TodoEvent[], untilStored: boolean): Promise<number[]> {
    return this.run((input) => bench.append(input.events, input.untilStored), { events, untilStored })
  }

  /** Starts the live query. `reached` then gives the time at which it covered the total. */
  watchFor(total: number): Promise<void> {
    return this.run((wanted) => {
      bench.waiting = bench.until(wanted)
    }, total)
  }

  reached(): Promise<number> {
    return this.run(() => bench.waiting)
  }

  async setOnline(online: boolean): Promise<void> {
    this.relay.setOnline(online)
    await this.page.context().setOffline(!online)
  }

  async check(events: readonly TodoEvent[]): Promise<void> {
    checkState(await this.run(() => bench.app.state()), events)
  }

  close(): Promise<void> {
    return this.page.context().close()
  }
}
