import { test as base } from '@playwright/test'
import { releases, today } from './builds.ts'
import { servePages } from './devices.ts'
import { Scratch } from './scratch.ts'

export { expect } from '@playwright/test'

export const test = base.extend<{ scratch: Scratch }, { origin: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async scratch({}, use) {
    const scratch = new Scratch()
    await use(scratch)
    await scratch.end()
  },
  origin: [
    // biome-ignore lint/correctness/noEmptyPattern: as above.
    async ({}, use) => {
      const scratch = new Scratch()
      await use(await servePages(scratch, [today, ...releases()]))
      await scratch.end()
    },
    { scope: 'worker' },
  ],
})
