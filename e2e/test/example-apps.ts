import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, test } from '@playwright/test'
import { build } from 'vite'
import { startService } from '../support/processes.ts'

/** Adds the fixture `example`. It builds into the example's own folder, so only one test may use each example. */
export const withExample = (base, name) =>
  base.extend({
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern.
    async example({}, use) {
      const root = join(import.meta.dirname, '../../examples', name)
      await build({ root, logLevel: 'error' })
      const data = await mkdtemp(join(tmpdir(), `ledgerline-${name}-`))
      const services = []
      const start = async (env) => {
        const options = { cwd: root, env: { ...process.env, PORT: '0', ...env } }
        services.push(await startService(process.execPath, ['server.ts'], options))
        return services.at(-1)
      }
      await use({ root, data, start })
      await Promise.all(services.map((service) => service.stop()))
      await rm(data, { recursive: true })
    },
  })

/** It fits a phone and a desktop, and passes axe. With SCREENSHOTS set, both are saved among the test's results. */
export async function expectUsable(page, screen) {
  for (const [width, colorScheme] of [
    [360, 'dark'],
    [1100, 'light'],
  ]) {
    await page.setViewportSize({ width, height: 760 })
    await page.emulateMedia({ colorScheme })
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: test.info().outputPath(`${screen}-${width}.png`), fullPage: true })
    expect(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBeLessThanOrEqual(width)
    // Legacy mode opens no second page, and differs only for frames.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] })
    expect((await axe.analyze()).violations, screen).toEqual([])
  }
}
