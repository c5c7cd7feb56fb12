import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, preview } from 'vite'

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  'img-src data:',
  'connect-src http://127.0.0.1:* ws://127.0.0.1:*',
  "require-trusted-types-for 'script'",
  'trusted-types worker',
].join('; ')

/** Builds the app against the built package, and serves it under a policy that allows no style of any kind. */
export async function serveApp() {
  const outDir = await mkdtemp(join(tmpdir(), 'ledgerline-inspector-'))
  const config = { root: import.meta.dirname, logLevel: 'error', build: { outDir, emptyOutDir: true } }
  await build(config)
  const headers = { 'content-security-policy': policy }
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } })
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close()
      await rm(outDir, { recursive: true })
    },
  }
}
