import { deepStrictEqual, ok } from 'node:assert'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type BrowserContext, chromium, type Page } from '@playwright/test'
import type { Store } from 'ledgerline/client'
import { launchOptions } from '../support/chromium.ts'
import { startSyncServer } from '../support/processes.ts'
import { serveSite } from '../support/site.ts'
import type { Edit, model } from './model.ts'
import type { Trace } from './read-trace.ts'

declare const store: Store<typeof model>
declare function openPaper(user: string, url: string): Promise<void>

const editsPerBurst = 2000
const timedCommands = 101

const textOf = (page: Page): Promise<string> => page.evaluate(async () => (await store.get('paper', 'long')).state.text)

function applyAll(edits: readonly Edit[]): string {
  const chars: string[] = []
  for (const [at, deleted, typed] of edits) chars.splice(at, deleted, ...typed.split(''))
  return chars.join('')
}

async function write(page: Page, edits: readonly Edit[]): Promise<void> {
  for (let start = 0; start < edits.length; start += editsPerBurst) {
    await page.evaluate(
      async (burst) => {
        await Promise.all((JSON.parse(burst) as Edit[]).map((edit) => store.execute('paper', 'long', 'edit', edit)))
        await store.sync()
      },
      JSON.stringify(edits.slice(start, start + editsPerBurst)),
    )
  }
}

function medianCommandMs(page: Page, key: string): Promise<number> {
  return page.evaluate(
    async ([key, count]) => {
      const times: number[] = []
      while (times.length < count) {
        const startMs = performance.now()
        await store.execute('paper', key, 'edit', [0, 0, 'x'])
        times.push(performance.now() - startMs)
      }
      return Number(times.sort((left, right) => left - right)[count >> 1]?.toFixed(2))
    },
    [key, timedCommands] as const,
  )
}

/** Writes each edit as a command in one browser, and checks what a fresh one makes of them. Gives times in ms. */
export async function replay({ edits, endContent }: Trace): Promise<Record<string, number>> {
  const folder = await mkdtemp(join(tmpdir(), 'ledgerline-paper-'))
  const site = await serveSite(import.meta.dirname)
  const server = await startSyncServer(join(folder, 'server.db'), join(import.meta.dirname, 'model.ts'))
  const browsers: BrowserContext[] = []
  const launch = async (user: string): Promise<Page> => {
    browsers.push(await chromium.launchPersistentContext(join(folder, user), launchOptions()))
    const page = browsers.at(-1)?.pages()[0] as Page
    await page.goto(site.url)
    return page
  }
  const open = (page: Page, user: string): Promise<void> =>
    page.evaluate((args) => openPaper(...args), [user, server.url] as const)
  const times: Record<string, number> = {}
  const timed = async <Value>(name: string, work: () => Promise<Value>): Promise<Value> => {
    const startMs = performance.now()
    const value = await work()
    times[name] = Math.round(performance.now() - startMs)
    return value
  }
  try {
    const author = await launch('author')
    await open(author, 'author')
    await timed('write and sync', () => write(author, edits))
    await author.context().close()

    const reader = await launch('reader')
    await timed('catch up', () => open(reader, 'reader').then(() => reader.evaluate(() => store.sync())))
    ok((await textOf(reader)) === endContent, "The fresh device's text is not the trace's endContent.")
    await reader.evaluate(() => store.close())
    await reader.reload()
    ok(
      (await timed('open again', () => open(reader, 'reader').then(() => textOf(reader)))) === endContent,
      'The text changed on opening.',
    )
    for (const [name, share] of [
      ['first look into the past', 0.5],
      ['second look into the past', 0.75],
    ] as const) {
      const version = Math.floor(edits.length * share)
      const { state } = await timed(name, () =>
        reader.evaluate((version) => store.getAt('paper', 'long', { version }), version),
      )
      ok(state.text === applyAll(edits.slice(0, version)), `The text at version ${version} is wrong.`)
    }
    const [row] = await timed('build a projection', () => reader.evaluate(() => store.rows('typing')))
    deepStrictEqual(row && row.value.typed - row.value.deleted, endContent.length)
    await reader.evaluate(() => store.pause())
    times['a command on a new entity, p50'] = await medianCommandMs(reader, 'short')
    times['a command on the paper, p50'] = await medianCommandMs(reader, 'long')
    return times
  } finally {
    await Promise.all([...browsers.map((browser) => browser.close()), server.stop(), site.close()])
    await rm(folder, { recursive: true, force: true, maxRetries: 5 })
  }
}
