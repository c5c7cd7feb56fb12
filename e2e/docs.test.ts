// On these pages the code blocks, in order, make one program. Each console.log prints what its comment says.
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'

const pages = ['reads', 'projections', 'consumers', 'evolution', 'simulator']
const root = join(import.meta.dirname, '..')
let cwd

const blocksOf = (file) =>
  Array.from(readFileSync(join(root, file), 'utf8').matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code)
const run = (program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe', timeout: 30_000 })

beforeAll(() => {
  // Inside this package, so that the imports resolve.
  mkdirSync(join(import.meta.dirname, '.tmp'), { recursive: true })
  cwd = mkdtempSync(join(import.meta.dirname, '.tmp/docs-'))
  writeFileSync(join(cwd, 'model.ts'), blocksOf('README.md')[0])
  for (const page of pages) writeFileSync(join(cwd, `${page}.ts`), blocksOf(`docs/${page}.md`).join('\n'))
  return () => rmSync(cwd, { recursive: true })
})

test('the examples in the docs compile', () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: 'nodenext',
    types: [],
  }
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  expect(run(join(root, 'node_modules/.bin/tsc'))).toBe('')
})

test.each(pages)('the examples of docs/%s.md print what they say', (page) => {
  const promised = Array.from(
    readFileSync(join(cwd, `${page}.ts`), 'utf8').matchAll(/console\.log.* \/\/ (.*)/g),
    ([, line]) => line,
  )
  expect(run(process.execPath, `${page}.ts`).trim().split('\n')).toEqual(promised)
})
