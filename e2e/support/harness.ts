import { join } from 'node:path'
import { createServer } from 'vite'
import { type Site, serveSite } from './site.ts'

export type Harness = Omit<Site, 'outDir'>

/** Builds the test page against the built package, and serves it. */
export function serveHarness(): Promise<Harness> {
  return serveSite(join(import.meta.dirname, '../harness'))
}

/** Serves the React page from Vite's development server, which keeps its cache in that folder. */
export async function serveStrictApp(cacheDir: string): Promise<Harness & { hotReload(): Promise<void> }> {
  // A build in this process has left `production` here, in which StrictMode does nothing.
  const { NODE_ENV: before = 'production' } = process.env
  process.env.NODE_ENV = 'development'
  const server = await createServer({
    root: join(import.meta.dirname, '../harness'),
    cacheDir,
    logLevel: 'error',
    optimizeDeps: { noDiscovery: true, include: ['react', 'react-dom/client', 'zod'] },
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await server.listen()
  const { client } = server.environments
  return {
    url: `${server.resolvedUrls?.local[0]}strict-app.html`,
    async hotReload() {
      const module = await client.moduleGraph.getModuleByUrl('/strict-app.ts')
      if (!module) throw new Error('The page has not loaded its module.')
      await client.reloadModule(module)
    },
    close: () => server.close().finally(() => Object.assign(process.env, { NODE_ENV: before })),
  }
}
