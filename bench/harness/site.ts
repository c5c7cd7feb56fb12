import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from '../../e2e/support/vite.ts'
import { listenOnLoopback } from './relay.ts'
import type { Scope } from './scope.ts'

export interface AppBuild {
  /** The folder of its `app.ts`. */
  readonly folder: string
  /** The app reads it as the constant `VARIANT`. */
  readonly variant?: string
  readonly minify?: boolean
  /** Packages to leave out of its workers, to weigh them. Such a build does not run. */
  readonly without?: readonly string[]
}

export interface Site {
  readonly url: string
  /** The files that a browser has asked for, less the page. */
  readonly loaded: ReadonlySet<string>
}

const contentTypes: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' }
const page =
  '<!doctype html><meta charset="utf-8"><title>Benchmark</title><link rel="icon" href="data:,">' +
  '<script type="module" src="/app.js"></script>'

export function gzippedBytes(files: Iterable<string>): number {
  return [...files].reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0)
}

/** A production build. Gives its folder. */
async function buildApp(
  scope: Scope,
  { folder, variant = '', minify = true, without = [] }: AppBuild,
): Promise<string> {
  const outDir = scope.folder()
  const input = join(folder, 'app.ts')
  await build({
    root: folder,
    configFile: false,
    logLevel: 'error',
    define: { VARIANT: JSON.stringify(variant) },
    worker: { format: 'es', rolldownOptions: { external: [...without] } },
    build: { outDir, minify, target: 'es2022', rolldownOptions: { input, output: { entryFileNames: 'app.js' } } },
  })
  return outDir
}

/** The gzipped size of every script of a build, loaded or not. */
export async function weighApp(scope: Scope, app: AppBuild): Promise<number> {
  const outDir = await buildApp(scope, app)
  const scripts = readdirSync(outDir, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.js'))
  return gzippedBytes(scripts.map((name) => join(outDir, name)))
}

export async function serveApp(scope: Scope, app: AppBuild): Promise<Site> {
  const outDir = await buildApp(scope, app)
  const loaded = new Set<string>()
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1')
    const send = (type: string, body: string | Buffer): void =>
      void response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=86400' }).end(body)
    if (pathname === '/') return send('text/html', page)
    const file = join(outDir, pathname)
    if (!extname(file) || !existsSync(file)) return void response.writeHead(404).end()
    loaded.add(file)
    send(contentTypes[extname(file)] ?? 'application/octet-stream', readFileSync(file))
  })
  scope.defer(() => server.close().closeAllConnections())
  return { url: await listenOnLoopback(server), loaded }
}
