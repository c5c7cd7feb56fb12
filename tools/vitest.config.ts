import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const path = (relative: string): string => fileURLToPath(new URL(`../${relative}`, import.meta.url))

export default defineConfig({
  root: path(''),
  // Tests beside the source run on the source, with no build between.
  resolve: { alias: [{ find: /^ledgerline$/, replacement: path('packages/shared/src/index.ts') }] },
  test: {
    include: ['packages/*/src/**/*.test.ts', 'e2e/**/*.test.ts', 'examples/*/src/**/*.test.ts'],
    // By default one core is left free, which on two cores is half of them.
    maxWorkers: '100%',
    allowOnly: false,
    testTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 10 } },
    reporters: ['default', ['json', { outputFile: '.tmp/unit-tests.json' }]],
  },
})
