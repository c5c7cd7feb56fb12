// Compares the built package's public names and types with docs/api-report.txt. With --write, it renews that file.
// Either way, it fails if a name or a member of a release is gone.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { releases } from '../e2e/released/builds.ts'
import { findLosses } from './api-losses.ts'

const root = join(import.meta.dirname, '..')
const read = (path: string): string => readFileSync(join(root, path), 'utf8')
const reportPath = 'docs/api-report.txt'

/** The bundler starts each statement at the margin, and numbers names that clash. */
function statementsOf(file: string): string[] {
  const code = read(file)
    .replace(/^\s*(\/\*[\s\S]*?\*\/|\/\/.*)\n/gm, '')
    .replace(/(\w)\$\d+\b/g, '$1')
  return code.split(/\n(?=[a-z])/).map((statement) => statement.trim())
}

const declaredName = (statement: string): string | undefined =>
  /^(?:export )?(?:declare )?(?:abstract )?(?:function|class|const|interface|type) (\w+)/.exec(statement)?.[1]

function exportsOf(file: string): string[] {
  return statementsOf(file)
    .filter((statement) => statement.startsWith('export'))
    .flatMap((statement) => declaredName(statement) ?? /\{(.*)\}/s.exec(statement)?.[1]?.split(',') ?? [])
    .flatMap((item) => /(\w+)\s*$/.exec(item)?.[1] ?? [])
    .sort()
}

function buildReport(): string {
  const entries: Record<string, { types?: string }> = JSON.parse(read('package.json')).exports
  const lists = Object.entries(entries).flatMap(([path, { types }]) =>
    types
      ? [
          `ledgerline${path.slice(1)}\n${exportsOf(types)
            .map((name) => `  ${name}\n`)
            .join('')}`,
        ]
      : [],
  )
  const declarations = readdirSync(join(root, 'dist'))
    .filter((name) => name.endsWith('.d.ts'))
    .flatMap((name) => statementsOf(`dist/${name}`))
    .filter(declaredName)
    .map((statement) => statement.replace(/^(export )?(declare )?/, ''))
  const sorted = declarations
    .map((text) => `${declaredName(text)} ${text}`)
    .sort()
    .map((text) => text.replace(/^\w+ /, ''))
  return `EXPORTS\n\n${lists.join('\n')}\nDECLARATIONS THAT THEY REACH\n\n${sorted.join('\n\n')}\n`
}

const report = buildReport()
const losses = releases().flatMap((release) =>
  findLosses(release.apiReport(), report).map((loss) => `  ${loss}, of ${release.name}`),
)
if (losses.length > 0) {
  console.error(['What a release has exported is kept for good, but these are gone:', ...losses].join('\n'))
  process.exitCode = 1
} else if (process.argv.includes('--write')) writeFileSync(join(root, reportPath), report)
else if (report !== read(reportPath)) {
  mkdirSync(join(root, '.tmp'), { recursive: true })
  writeFileSync(join(root, '.tmp/api-report.txt'), report)
  spawnSync('git', ['--no-pager', 'diff', '--no-index', reportPath, '.tmp/api-report.txt'], {
    cwd: root,
    stdio: 'inherit',
  })
  console.error('The public API has changed. If no program breaks by it, run `npm run api` and commit the report.')
  process.exitCode = 1
}
