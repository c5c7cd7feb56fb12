import { defineConfig } from '@playwright/test'
import { launchOptions } from './support/chromium.ts'

export default defineConfig({
  testMatch: '*.spec.ts',
  forbidOnly: true,
  timeout: 240_000,
  expect: { timeout: 45_000 },
  workers: 2,
  fullyParallel: true,
  reporter: [['list'], ['json', { outputFile: '../.tmp/browser-tests.json' }]],
  use: { launchOptions: launchOptions() },
})
