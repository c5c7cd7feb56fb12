// What a browser downloads for the least app: a page that opens a store, and a worker on IndexedDB.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { serveSite } from './support/site.ts'

/** It keeps the size from creeping up. */
const maxGzippedBytes = 58_000

test('page and worker stay within their size', async () => {
  const { outDir, close } = await serveSite(join(import.meta.dirname, 'test/least-app'))
  onTestFinished(close)
  // Only a store with no worker loads the engine into the page.
  const loaded = readdirSync(join(outDir, 'assets')).filter((name) => !name.startsWith('local-link'))
  const sizes = loaded.map((name) => gzipSync(readFileSync(join(outDir, 'assets', name)), { level: 9 }).length)
  expect(loaded).toContainEqual(expect.stringMatching(/^ledger\.worker/))
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(maxGzippedBytes)
})
