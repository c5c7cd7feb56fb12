import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type InlineConfig, preview } from 'vite'

export interface Site {
  readonly url: string
  /** The folder of the built files. */
  readonly outDir: string
  close(): Promise<void>
}

/** Builds the Vite app in a folder against the built package, and serves it. */
export async function serveSite(root: string): Promise<Site> {
  const outDir = await mkdtemp(join(tmpdir(), 'ledgerline-site-'))
  const config = {
    root,
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir, emptyOutDir: true },
  } satisfies InlineConfig
  await build(config)
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  return {
    url: server.resolvedUrls?.local[0] as string,
    outDir,
    async close() {
      await server.close()
      await rm(outDir, { recursive: true })
    },
  }
}
