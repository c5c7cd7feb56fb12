// Playwright cannot drive a system's own Firefox or WebKit, so each has a small driver here.
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import puppeteer from 'puppeteer-core'
import { freePort } from '../support/postgres.ts'
import { installWithApt } from '../support/system-packages.ts'

export interface Tab {
  go(url: string): Promise<unknown>
  reload(): Promise<unknown>
  /** Gives the value of an expression, which may be a promise. */
  evaluate(expression: string): Promise<unknown>
  close(): Promise<unknown>
}

export interface Browser {
  readonly version: string
  newTab(): Promise<Tab>
  close(): Promise<unknown>
}

const maxWaitMs = 60_000
const pollMs = 100

/** Runs a check until it passes, and throws its last failure if it has not in time. */
export async function eventually<Value>(check: () => Promise<Value>, waitMs = maxWaitMs): Promise<Value> {
  for (const deadline = performance.now() + waitMs; ; await sleep(pollMs)) {
    try {
      return await check()
    } catch (failure) {
      if (performance.now() > deadline) throw failure
    }
  }
}

/** The path of one of these commands. If there is none, it installs a Debian package, which takes root. */
function ensure(debianPackage: string, ...commands: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const find = (): string | undefined =>
    commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync)
  if (!find()) installWithApt(debianPackage)
  const path = find()
  if (!path)
    throw new Error(`${commands[0]} was not found and could not be installed. On Debian it is ${debianPackage}.`)
  return path
}

export async function firefox(): Promise<Browser> {
  const executablePath = ensure('firefox-esr', 'firefox-esr', 'firefox')
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath })
  return {
    version: await browser.version(),
    async newTab() {
      const page = await browser.newPage()
      return {
        go: (url) => page.goto(url),
        reload: () => page.reload(),
        evaluate: (source) => page.evaluate(source),
        close: () => page.close(),
      }
    },
    close: () => browser.close(),
  }
}

export async function webkit(): Promise<Browser> {
  const [driverPath, port] = [ensure('webkit2gtk-driver', 'WebKitWebDriver'), await freePort()]
  const screen = spawn(ensure('xvfb', 'Xvfb'), ['-displayfd', '1', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const children: ChildProcess[] = [screen]
  const stop = (): void => {
    for (const child of children) child.kill()
  }
  process.once('exit', stop)
  const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout as Readable, 'data')).trim()}` }
  children.push(spawn(driverPath, [`--port=${port}`], { env, stdio: 'ignore' }))

  async function send<Value>(method: string, path: string, body?: object): Promise<Value> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }
  await eventually(() => send('GET', '/status'))
  const { sessionId, capabilities } = await send<{ sessionId: string; capabilities: { browserVersion: string } }>(
    'POST',
    '/session',
    { capabilities: { alwaysMatch: { timeouts: { script: 2 * maxWaitMs } } } },
  )
  const session = `/session/${sessionId}`
  const home = await send<string>('GET', `${session}/window`)
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    async newTab() {
      await send('POST', `${session}/window`, { handle: home })
      const { handle } = await send<{ handle: string }>('POST', `${session}/window/new`, { type: 'tab' })
      const inTab = async (method: string, path: string, body?: object): Promise<unknown> => {
        await send('POST', `${session}/window`, { handle })
        return send(method, `${session}${path}`, body)
      }
      return {
        go: (url) => inTab('POST', '/url', { url }),
        reload: () => inTab('POST', '/refresh', {}),
        evaluate: (source) => inTab('POST', '/execute/sync', { script: `return ${source}`, args: [] }),
        close: () => inTab('DELETE', '/window'),
      }
    },
    close: () => send('DELETE', session).finally(stop),
  }
}
