// docs/frameworks.md as it is written: each code block is a file, named on its first line.
import { spawnSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from '@playwright/test'
import { compile } from 'svelte/compiler'
import { build, preview } from 'vite'

const repository = join(import.meta.dirname, '../..')
// Inside this package, so that the imports resolve.
const root = join(import.meta.dirname, '../.tmp/frameworks')
const blocksOf = (page) => [...readFileSync(join(repository, page), 'utf8').matchAll(/^```\w+\n(.*?)^```/gms)]
const nameOf = (code) => /^(?:\/\/|<!--) ([\w.-]+\.\w+)/.exec(code)?.[1]

test.describe.configure({ mode: 'default' })

test.beforeAll(() => {
  cpSync(join(import.meta.dirname, 'test'), root, { recursive: true })
  const shared = blocksOf('README.md').filter(([, code]) => ['model.ts', 'ledger.worker.ts'].includes(nameOf(code)))
  for (const [, code] of [...shared, ...blocksOf('docs/frameworks.md')]) writeFileSync(join(root, nameOf(code)), code)
  writeFileSync(join(root, 'index.html'), '<!doctype html><body><script type="module" src="./main.ts"></script>')
})

test.afterAll(() => rmSync(root, { recursive: true }))

test('the examples compile, and the hooks refuse what the model does not have', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    module: 'nodenext',
    jsx: 'react-jsx',
    types: [],
  }
  writeFileSync(join(root, 'tsconfig.json'), JSON.stringify({ compilerOptions, exclude: ['main.ts'] }))
  const { status, stdout } = spawnSync(join(repository, 'node_modules/.bin/tsc'), { cwd: root, encoding: 'utf8' })
  expect([stdout, status]).toEqual(['', 0])
})

test('React, Svelte, Vue and plain DOM show one store, and follow a change of key', async ({ page }) => {
  const svelte = { name: 'svelte', transform: (code, id) => (id.endsWith('.svelte') ? compile(code, {}).js : null) }
  const config = { root, logLevel: 'error', plugins: [svelte], worker: { format: 'es' } }
  await build(config)
  const site = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })
  try {
    await page.goto(site.resolvedUrls.local[0])
    const buttons = page.getByRole('button')
    const after = (deposits) => `Balance ${deposits * 10}, ${deposits} pending`
    for (const deposits of [0, 1, 2, 3]) {
      await expect(buttons).toHaveText(Array(4).fill(after(deposits)))
      await buttons.nth(deposits).click()
    }
    await page.evaluate(() => choose('savings'))
    await expect(buttons).toHaveText([4, 0, 0, 4].map(after))
    await buttons.first().click()
    await expect(buttons).toHaveText([5, 0, 0, 5].map(after))
  } finally {
    await site.close()
  }
})

/** Which of three parts an app carries, in any chunk, if it imports these names. */
async function carried(names, entry) {
  const input = join(root, 'entry.js')
  writeFileSync(input, `import { ${names} } from '${entry}'\nconsole.log(${names})`)
  const rolldownOptions = { input, external: ['react'] }
  const { output } = await build({ root, logLevel: 'error', build: { write: false, minify: false, rolldownOptions } })
  const code = output.map((chunk) => chunk.code).join('\n')
  return ['Engine', 'Connection', 'liveValue'].filter((name) =>
    new RegExp(`(class|function|var) ${name}\\b`).test(code),
  )
}

test('the hooks bring no engine and no store, and an app that uses no live value carries none', async () => {
  expect(await carried('createHooks, useLive', 'ledgerline/react')).toEqual(['liveValue'])
  expect(await carried('openStore', 'ledgerline/client')).toEqual(['Engine', 'Connection'])
})
