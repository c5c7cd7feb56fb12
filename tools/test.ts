// Every check, in the order of their cost. `npm test` installs and builds first.
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureChromium } from '../e2e/support/chromium.ts'
import { ensurePostgres } from '../e2e/support/postgres-programs.ts'

const root = join(import.meta.dirname, '..')

function step(title: string, command: string, ...args: string[]): void {
  console.log(`\n== ${title}`)
  if (spawnSync(join(root, command), args, { cwd: root, stdio: 'inherit' }).status === 0) return
  console.error(`\nFailed: ${title}`)
  process.exit(1)
}

function report<Shape>(name: string): Shape {
  return JSON.parse(readFileSync(join(root, '.tmp', name), 'utf8'))
}

const examples = readdirSync(join(root, 'examples')).map((name) => `examples/${name}`)

step('Lint', 'tools/node_modules/.bin/biome', 'ci', '--error-on-warnings')
for (const project of ['.', 'e2e', 'bench', ...examples])
  step(`Types of ${project}`, 'node_modules/.bin/tsc', '--project', project)
step('Public API', 'node_modules/.bin/node', 'tools/api-report.ts')
console.log(`\nBrowser: ${ensureChromium()}\nPostgres: ${ensurePostgres()}`)
step('Unit, protocol and command tests', 'tools/node_modules/.bin/vitest', 'run', '--config', 'tools/vitest.config.ts')
step('Browser tests', 'e2e/node_modules/.bin/playwright', 'test', '--config', 'e2e')

const unit = report<{ numPassedTests: number; numTotalTests: number }>('unit-tests.json')
const { stats } = report<{ stats: Record<'expected' | 'unexpected' | 'skipped' | 'flaky', number> }>(
  'browser-tests.json',
)
// A skipped test counts as a failed one.
const failed = unit.numTotalTests - unit.numPassedTests + stats.unexpected + stats.skipped + stats.flaky
console.log(`\n${unit.numPassedTests + stats.expected} passed, ${failed} failed`)
process.exit(failed > 0 ? 1 : 0)
