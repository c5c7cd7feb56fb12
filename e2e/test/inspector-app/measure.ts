// Times the inspector on a log of 100,000 events. Run it with Node 24, after a build.
import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { launchOptions } from '../../support/chromium.ts'
import { startSyncServer } from '../../support/processes.ts'
import { serveSite } from '../../support/site.ts'

const [total, perPush, perAppend] = [100_000, 5000, 5]
const folder = await mkdtemp(join(tmpdir(), 'ledgerline-measure-'))
const app = await serveSite(import.meta.dirname)
const server = await startSyncServer(join(folder, 'server.db'), undefined, '--inspector')
const browser = await chromium.launchPersistentContext(join(folder, 'profile'), launchOptions())

/** Half of the events are one account's, and the rest are spread over 10,000. */
function appendAt(index) {
  const entityKey = index % 2 === 0 ? 'busy' : `account-${index}`
  const events = Array.from({ length: perAppend }, () => ({ event: 'deposited', data: { amount: 1 + (index % 997) } }))
  return { appendKey: randomUUID(), writes: [{ entity: 'account', entityKey, previousId: 'any', events }] }
}

/** A task's processor time is given beside its duration, which other work on the machine inflates. */
async function measure(page, name, work) {
  await browser.browser().startTracing(page, { categories: ['disabled-by-default-devtools.timeline', 'blink.console'] })
  await page.evaluate(() => [console.time('page'), console.timeEnd('page')])
  const startMs = performance.now()
  await work()
  const ms = Math.round(performance.now() - startMs)
  const { traceEvents } = JSON.parse(await browser.browser().stopTracing())
  const mark = traceEvents.find((event) => event.name === 'page')
  const tasks = traceEvents.filter(({ name, pid, tid }) => name === 'RunTask' && pid === mark.pid && tid === mark.tid)
  const [longest, longestBusy] = ['dur', 'tdur'].map((time) => Math.max(...tasks.map((task) => task[time] ?? 0)))
  const busy = tasks.reduce((sum, { tdur = 0 }) => sum + tdur, 0)
  const show = (us) => `${Math.round(us / 1000)} ms`
  console.log(`${name}: ${ms} ms (${show(busy)} busy), longest task ${show(longest)} (${show(longestBusy)} busy)`)
}

/** Waits inside the page: a locator's polling would be among the tasks that are measured. */
const shows = (page, selector, text) =>
  page.waitForFunction(
    ([selector, text]) =>
      document.querySelector('ledgerline-inspector')?.shadowRoot.querySelector(selector)?.textContent.includes(text),
    [selector, text],
    { polling: 20, timeout: 120_000 },
  )

try {
  for (let done = 0; done < total / perAppend; done += perPush / perAppend) {
    const appends = Array.from({ length: perPush / perAppend }, (_, index) => appendAt(done + index))
    await fetch(`${server.url}/v1/spaces/household/push`, { method: 'POST', body: JSON.stringify({ appends }) })
  }
  const page = await browser.newPage()
  await page.goto(app.url)
  await page.evaluate((url) => start(url).then(() => store.sync()), server.url)
  await measure(page, 'Mount and read the log', async () => {
    await page.evaluate(() => mount())
    await shows(page, '.summary', '100,000 events')
  })
  const list = await page.getByRole('listbox').elementHandle()
  await measure(page, 'Scroll through it in 200 frames', () =>
    list.evaluate(async (element) => {
      for (let frame = 1; frame <= 200; frame++) {
        element.scrollTop = (element.scrollHeight * frame) / 200
        await new Promise(requestAnimationFrame)
      }
    }),
  )
  await page.getByRole('searchbox').focus()
  await measure(page, 'Type a filter of 20 characters', async () => {
    await page.keyboard.type('deposit key:busy :42', { delay: 50 })
    await shows(page, '.summary', ' of 100,000')
  })
  const tab = await page.getByRole('tab', { name: 'Entities' }).elementHandle()
  await measure(page, 'Fold a chain of 50,000', async () => {
    await tab.evaluate((button) => button.click())
    await shows(page, '.state', 'State at version 50,000')
  })
  await page.getByRole('slider').focus()
  await measure(page, 'Slide back to its start in 10 steps', async () => {
    for (let step = 0; step < 10; step++) await page.keyboard.press('PageDown')
    await shows(page, '.state', 'Initial state')
  })
  await page.goto(`${server.url}/inspector#space=household`)
  await measure(page, "Read the log on the server's page", async () => {
    await page.keyboard.press('Enter')
    await shows(page, '.summary', '100,000 events')
  })
} finally {
  await browser.close()
  await Promise.all([server.stop(), app.close()])
  await rm(folder, { recursive: true })
}
