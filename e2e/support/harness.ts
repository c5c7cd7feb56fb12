import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type InlineConfig, preview } from 'vite'

export interface Harness {
  readonly url: string
  close(): Promise<void>
}

/** Builds the test page against the built package, and serves it. */
export async function serveHarness(): Promise<Harness> {
  const outDir = await mkdtemp(join(tmpdir(), 'ledgerline-harness-'))
  const config = {
    root: join(import.meta.dirname, '../harness'),
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir, emptyOutDir: true },
  } satisfies InlineConfig
  await build(config)
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  return {
    url: server.resolvedUrls?.local[0] as string,
    async close() {
      await server.close()
      await rm(outDir, { recursive: true })
    },
  }
}
