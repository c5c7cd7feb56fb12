import { randomUUID } from 'node:crypto'
import { AxeBuilder } from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'
import { cliPath, startService } from '../../support/processes.ts'
import { serveSite } from '../../support/site.ts'

export const markup = '<img src=x onerror="document.title=1"><b>'

/** The panel in one page, by what a user sees. */
export function panelOf(page) {
  const rows = (name) => page.getByRole('listbox', { name }).getByRole('option')
  return {
    rows,
    tab: (name) => page.getByRole('tab', { name }),
    details: page.getByRole('group', { name: 'details' }),
    state: page.getByRole('group', { name: 'State' }),
    slider: page.getByRole('slider'),
    filter: page.getByRole('searchbox'),
    async press(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    async expectAccessible(schemes = ['light', 'dark']) {
      for (const colorScheme of schemes) {
        await page.emulateMedia({ colorScheme })
        const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
        const { violations } = await axe.analyze()
        expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id} ${html}`))).toEqual(
          [],
        )
      }
    },
  }
}

export const test = base.extend({
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const app = await serveSite(import.meta.dirname)
      await use(app)
      await app.close()
    },
    { scope: 'worker' },
  ],
  /** Fails the test on an uncaught error, or on anything that a page's security policy blocks. */
  async context({ context }, use) {
    const faults = []
    context.on('weberror', (error) => faults.push(error.error().message))
    context.on('console', (message) => /Security Policy|Trusted/i.test(message.text()) && faults.push(message.text()))
    await use(context)
    expect(faults).toEqual([])
  },
  /** Starts `ledgerline serve` in memory, with these flags. */
  // biome-ignore lint/correctness/noEmptyPattern: as above.
  async serve({}, use) {
    const services = []
    await use(async (...flags) => {
      const service = await startService(process.execPath, [
        cliPath,
        'serve',
        '--port',
        '0',
        '--db',
        'memory:',
        ...flags,
      ])
      services.push(service)
      const push = async (append, { token, space = 'household' } = {}) => {
        const response = await fetch(`${service.url}/v1/spaces/${encodeURIComponent(space)}/push`, {
          method: 'POST',
          headers: token ? { authorization: `Bearer ${token}` } : {},
          body: JSON.stringify({ actor: 'south', appends: [{ appendKey: randomUUID(), ...append }] }),
        })
        expect(await response.json()).toMatchObject({ results: [{ status: 'committed' }] })
      }
      return {
        ...service,
        run: (name, entityKey, input, as) => push({ command: { name: `account.${name}`, entityKey, input } }, as),
        write(entityKey, lines, as) {
          const events = lines.map((data) => ({ event: 'written', data }))
          return push({ writes: [{ entity: 'note', entityKey, previousId: 'any', events }] }, as)
        },
      }
    })
    await Promise.all(services.map((service) => service.stop()))
  },
})
