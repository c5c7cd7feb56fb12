// The storages of a device. Each can be filled from a release's files, opened by any build, and saved.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Browser } from '@playwright/test'
import { build as bundle, preview } from 'vite'
import { type Call, call } from './app/call.ts'
import { restoreOrigin, saveOrigin } from './browser-storage.ts'
import type { Build, Files } from './builds.ts'
import { readFolder, type Scratch } from './scratch.ts'

/** Calls a method of an open store. */
export type Device = <Value>(...asked: Call) => Promise<Value>

export interface Disk {
  /** The store opens paused. */
  open(build: Build, url: string, user?: string): Promise<Device>
  /** Its store must be closed. */
  save(): Promise<Files>
}

export function sqliteDisk(scratch: Scratch, files?: Files): Disk {
  const folder = scratch.folder(files)
  return {
    async open(build, url, user = 'north') {
      const app: typeof import('./app/sqlite-device.ts') = await import(
        pathToFileURL(join(build.app(), 'sqlite-device.ts')).href
      )
      const store = await app.open(folder, user, url)
      scratch.defer(() => call(store, ['close']))
      return async (...asked) => JSON.parse(await call(store, asked))
    },
    save: async () => readFolder(folder),
  }
}

/** Serves each build's page under the build's name, all on one origin, and gives that. */
export async function servePages(scratch: Scratch, builds: readonly Build[]): Promise<string> {
  const site = scratch.folder({ 'index.html': Buffer.from('<!doctype html>') })
  for (const build of builds) {
    await bundle({
      root: build.app(),
      base: './',
      logLevel: 'error',
      worker: { format: 'es' },
      build: { outDir: join(site, build.name), reportCompressedSize: false },
    })
  }
  const server = await preview({
    root: import.meta.dirname,
    build: { outDir: site },
    preview: { host: '127.0.0.1', port: 0 },
  })
  scratch.defer(() => server.close())
  return server.resolvedUrls?.local[0] as string
}

export type BrowserStorage = 'indexed-db' | 'pglite' | 'pglite-without-opfs'

/** Each store opens in a tab of its own. */
export async function browserDisk(
  scratch: Scratch,
  { browser, origin, storage }: { browser: Browser; origin: string; storage: BrowserStorage },
  files?: Files,
): Promise<Disk> {
  const context = await browser.newContext()
  scratch.defer(() => context.close())
  const blank = await context.newPage()
  await blank.goto(origin)
  if (files) await restoreOrigin(blank, files)
  return {
    async open(build, url, user = 'north') {
      const page = await context.newPage()
      await page.goto(`${origin}${build.name}/index.html?${new URLSearchParams({ storage, user, url })}`)
      return async (...asked) =>
        JSON.parse(await page.evaluate((asked) => Reflect.get(globalThis, 'callStore')(asked), asked))
    },
    save: () => saveOrigin(blank),
  }
}
