import { defineConfig } from 'tsdown'

const library = defineConfig({
  entry: {
    index: 'packages/shared/src/index.ts',
    client: 'packages/client/src/client.ts',
    worker: 'packages/client/src/worker.ts',
    pglite: 'packages/client/src/pglite.ts',
    sqlite: 'packages/client/src/sqlite.ts',
    react: 'packages/client/src/react.ts',
    inspector: 'packages/client/src/inspector.ts',
    server: 'packages/sync-server/src/server.ts',
    node: 'packages/sync-server/src/node.ts',
    bun: 'packages/sync-server/src/bun.ts',
    deno: 'packages/sync-server/src/deno.ts',
    cloudflare: 'packages/sync-server/src/cloudflare.ts',
    postgres: 'packages/sync-server/src/postgres.ts',
    webhooks: 'packages/sync-server/src/webhooks.ts',
    testing: 'packages/testing/src/testing.ts',
    playwright: 'packages/testing/src/playwright.ts',
    cli: 'packages/sync-server/src/cli.ts',
  },
  platform: 'neutral',
  target: 'es2022',
  deps: { neverBundle: [/^node:/] },
  // An inlined constant leaves a bare import of its file behind, about which an app's bundler warns.
  inputOptions: { optimization: { inlineConst: false } },
  dts: true,
})

/** What `serve --inspector` sends to the browser: one file that shares no chunk with the rest. */
const inspectorPage = defineConfig({
  entry: { 'inspector-page': 'packages/client/src/inspector/server-page/main.ts' },
  platform: 'browser',
  target: 'es2022',
  minify: true,
  dts: false,
})

export default [library, inspectorPage]
