import { readFile } from 'node:fs/promises'
import { asError } from '@ledgerline/shared'
import type { Hono } from 'hono'

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  'img-src data:',
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ')

export const inspectorHeaders = {
  'content-security-policy': policy,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
}

/** The same for every server and caller. Its address is relative, so that it works under a proxy's prefix. */
const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>Ledgerline inspector</title>
<link rel="icon" href="data:,">
<script type="module" src="inspector/page.js"></script>
<main><noscript>The inspector needs JavaScript.</noscript></main>
</html>
`

/** The script is the client's code, which the build puts beside this file's own. */
export async function addPage(app: Hono): Promise<void> {
  const script = await readFile(new URL('./inspector-page.js', import.meta.url), 'utf8').catch((cause) => {
    throw asError(cause, 'internal', "The inspector's script is missing from the package")
  })
  const answer = (body: string, type: string): Response =>
    new Response(body, { headers: { ...inspectorHeaders, 'content-type': `${type}; charset=utf-8` } })
  app.get('/inspector', () => answer(html, 'text/html'))
  app.get('/inspector/', (context) => context.redirect('../inspector'))
  app.get('/inspector/page.js', () => answer(script, 'text/javascript'))
}
