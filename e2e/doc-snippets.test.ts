// Every code block of the reference pages compiles by itself, given the names in test/doc-names.ts.
import { spawnSync } from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const root = join(import.meta.dirname, '..')
const read = (file) => readFileSync(join(root, file), 'utf8')
const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'))
/** Other tests run these pages as programs. */
const programs = /^(reads|projections|consumers|evolution|testing|simulator|frameworks|tutorial)\.md$/

test('the snippets compile', () => {
  // Inside this package, so that the imports resolve.
  mkdirSync(join(import.meta.dirname, '.tmp'), { recursive: true })
  const cwd = mkdtempSync(join(import.meta.dirname, '.tmp/snippets-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  copyFileSync(join(import.meta.dirname, 'test/doc-names.ts'), join(cwd, 'names.ts'))
  copyFileSync(join(root, 'packages/shared/test/bank.ts'), join(cwd, 'model.ts'))
  writeFileSync(
    join(cwd, 'workers.d.ts'),
    "declare module 'cloudflare:workers' { export const env: { SPACES: never; JWT_SECRET: string } }",
  )
  for (const page of pages.filter((name) => !programs.test(name))) {
    for (const [index, [, code]] of [...read(`docs/${page}`).matchAll(/^```ts\n(.*?)^```/gms)].entries())
      writeFileSync(join(cwd, `${page}.${index + 1}.ts`), `${code}export {}\n`)
  }
  const compilerOptions = { types: ['node', 'vite/client'], noUncheckedIndexedAccess: false }
  writeFileSync(
    join(cwd, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../tsconfig.json', compilerOptions, include: ['*.ts'] }),
  )
  expect(readdirSync(cwd).length).toBeGreaterThan(25)
  expect(spawnSync(join(root, 'node_modules/.bin/tsc'), { cwd, encoding: 'utf8' })).toMatchObject({
    stdout: '',
    status: 0,
  })
})

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorOf = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w\- ]/g, '')
      .replaceAll(' ', '-')
  const broken = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((file) =>
    Array.from(
      read(file)
        .replace(/^```.*?^```/gms, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ).flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(file), path) : file
      const hasAnchor = () =>
        Array.from(read(target).matchAll(/^#+ (.*)/gm), ([, heading]) => anchorOf(heading)).includes(anchor)
      return existsSync(join(root, target)) && (!anchor || hasAnchor()) ? [] : [`${file} ${link}`]
    }),
  )
  expect(broken).toEqual([])
  expect(pages.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([])
})
