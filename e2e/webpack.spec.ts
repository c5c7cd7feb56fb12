// The README's example as webpack builds it for production with no settings. Its minifier is not Vite's.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { parseAst, preview } from 'vite'
import webpack from 'webpack'
import { expect, test } from './support/fixtures.ts'

/** An app without TypeScript, inside `e2e` so that it finds the built package. */
function writeApp(serverUrl) {
  const parent = join(import.meta.dirname, '.tmp')
  mkdirSync(parent, { recursive: true })
  const root = mkdtempSync(join(parent, 'webpack-'))
  const blocks = readFileSync(join(import.meta.dirname, '../README.md'), 'utf8').split('```')
  for (const name of ['model', 'ledger.worker', 'main']) {
    const source = stripTypeScriptTypes(blocks.find((block) => block.startsWith(`ts\n// ${name}.ts\n`)).slice(3))
    const script = source.replaceAll(".ts'", ".js'").replace('http://127.0.0.1:8787', serverUrl)
    writeFileSync(join(root, `${name}.js`), script)
  }
  return root
}

test.use({ decides: false })

test("the README's example runs in a default webpack production build", async ({ page, server }) => {
  const root = writeApp(server.url)
  const outDir = join(root, 'dist')
  let site
  try {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: root,
      entry: './main.js',
      output: { path: outDir },
    })
    expect(stats.toJson('errors-only').errors).toEqual([])
    writeFileSync(join(outDir, 'index.html'), '<!doctype html><body><script src="./main.js"></script>')
    site = await preview({ root, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } })
    const ending = new Promise((resolve) => {
      page.on('console', (message) => message.type() === 'log' && resolve(message.text()))
      page.on('pageerror', resolve)
    })
    await page.goto(site.resolvedUrls.local[0])
    expect(await ending).toBe('confirmed')
    await expect(page.locator('body')).toHaveText('Balance 20, 0 pending')
  } finally {
    await site?.close()
    rmSync(root, { recursive: true })
  }
})

function* nodesOf(node) {
  if (node?.type) yield node
  for (const child of Object.values(node ?? {})) if (typeof child === 'object') yield* nodesOf(child)
}

const declared = (block, kind) => block.body.flatMap((node) => (node.kind === kind ? node.declarations : []))
const count = (root, matches) => [...nodesOf(root)].filter(matches).length

/**
 * The minifier takes a `let` with no first value for always undefined, if it is assigned only in a `const` function
 * that can be moved into the block's `return`. Gives the names of such variables.
 */
function misreadVariables(script) {
  const blocks = [...nodesOf(parseAst(script))].filter(({ type }) => type === 'BlockStatement')
  return blocks.flatMap((block) => {
    const returned = block.body.find(({ type }) => type === 'ReturnStatement')
    const movable = declared(block, 'const').filter(({ id, init }) => {
      const isUse = (node) => node.name === id.name && node !== id
      return /Function/.test(init.type) && count(returned, isUse) > 0 && count(block, isUse) === count(returned, isUse)
    })
    const unset = declared(block, 'let').flatMap(({ id, init }) => (init ? [] : [id.name]))
    return unset.filter((name) => {
      const isWrite = (node) => node.type === 'AssignmentExpression' && node.left.name === name
      return count(movable, isWrite) > 0 && count(movable, isWrite) === count(block, isWrite)
    })
  })
}

test('no part of the package has a variable that the minifier misreads', () => {
  expect(misreadVariables('function f(make) { let made; const get = () => made ??= make(); return { get } }')).toEqual([
    'made',
  ])
  const dist = join(import.meta.dirname, '../dist')
  const neverBundled = ['inspector-page.js', 'playwright.js']
  const scripts = readdirSync(dist).filter((name) => name.endsWith('.js') && !neverBundled.includes(name))
  const inScript = (name) => misreadVariables(readFileSync(join(dist, name), 'utf8')).map((found) => `${name} ${found}`)
  expect(scripts.flatMap(inScript)).toEqual([])
})
