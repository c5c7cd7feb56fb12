// A release's `program` was written against that release, and never changes. It must work with both.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { releases } from './builds.ts'

const tsc = join(import.meta.dirname, '../../node_modules/.bin/tsc')
const flags = [
  ...['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--allowImportingTsExtensions'],
  ...['--module', 'nodenext', '--lib', 'es2023,dom', '--types', 'node'],
]

function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: 50_000 })
  return { status, output: stdout + stderr }
}

describe.each(releases().filter((release) => release.program))('the program of $name', (release) => {
  const files = readdirSync(release.program)

  test('imports every entry point', () => {
    const source = files.map((name) => readFileSync(join(release.program, name), 'utf8')).join()
    const entries = release.apiReport().match(/^ledgerline\S*$/gm)
    expect(entries.filter((entry) => !source.includes(`from '${entry}'`))).toEqual([])
  })

  test.each([
    ['that release', () => release.project()],
    ["today's package", () => join(import.meta.dirname, '../.tmp')],
  ])('compiles and runs with %s', (_, project) => {
    mkdirSync(project(), { recursive: true })
    const cwd = mkdtempSync(join(project(), 'program-'))
    onTestFinished(() => rmSync(cwd, { recursive: true }))
    cpSync(release.program, cwd, { recursive: true })
    expect(run(cwd, tsc, ...flags, ...files)).toEqual({ status: 0, output: '' })
    expect(run(cwd, process.execPath, 'main.ts')).toEqual({ status: 0, output: 'done\n' })
  })
})
