import { mkdirSync, writeFileSync } from 'node:fs'
import { cpus, loadavg, totalmem } from 'node:os'
import { dirname, join } from 'node:path'
import type { Samples } from './samples.ts'

export type Unit = 'ms' | 'bytes' | 'perSecond' | 'times' | 'share' | 'count'
export type Target = { readonly atMost: number } | { readonly atLeast: number }

/** A row of a table that has a column for each subject. */
export interface Row {
  readonly title: string
  readonly unit: Unit
  /** The key of a figure, or two keys for the ratio of their medians. */
  readonly of: string | readonly [string, string]
  readonly target?: Target
}

type Details = { readonly values: { readonly profile: boolean } } & Record<string, unknown>

const resultsFolder = join(import.meta.dirname, '../results')
const loadAtStart = loadavg()[0]

export function format(value: number | undefined, unit: Unit): string {
  if (value === undefined) return ''
  const short = (number: number): string => number.toLocaleString('en', { maximumSignificantDigits: 3 })
  if (unit === 'ms') return value < 1000 ? `${short(value)} ms` : `${short(value / 1000)} s`
  if (unit === 'perSecond') return `${short(value)}/s`
  if (unit === 'times') return `${short(value)}×`
  if (unit === 'share') return `${Math.round(value * 100)}%`
  if (unit === 'count') return value.toLocaleString('en')
  if (value < 1000) return `${short(value)} B`
  return value < 1e6 ? `${short(value / 1000)} kB` : `${short(value / 1e6)} MB`
}

export function describeTarget(target: Target, unit: Unit): string {
  return 'atMost' in target ? `at most ${format(target.atMost, unit)}` : `at least ${format(target.atLeast, unit)}`
}

export function judge(value: number, target: Target): 'met' | 'missed' {
  return ('atMost' in target ? value <= target.atMost : value >= target.atLeast) ? 'met' : 'missed'
}

export function markdownTable(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, index) => (index === 0 ? '---' : '---:'))
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

/** Rows that nothing was measured for are left out. */
export function figureTable(rows: readonly Row[], subjects: readonly Samples[]): string {
  const cell = ({ of, unit, target }: Row, subject: Samples): string => {
    const [top, bottom] = typeof of === 'string' ? [subject.median(of), 1] : of.map((key) => subject.median(key))
    if (top === undefined || bottom === undefined) return ''
    return format(top / bottom, unit) + (target ? `, ${judge(top / bottom, target)}` : '')
  }
  const hasTargets = rows.some(({ target }) => target)
  const lines = rows.flatMap((row) => {
    const cells = subjects.map((subject) => cell(row, subject))
    const target = hasTargets ? [row.target ? describeTarget(row.target, row.unit) : ''] : []
    return cells.some(Boolean) ? [[row.title, ...cells, ...target]] : []
  })
  return markdownTable(['', ...subjects.map(({ name }) => name), ...(hasTargets ? ['Target'] : [])], lines)
}

export function saveResult(name: string, text: string): void {
  const path = join(resultsFolder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** Prints and saves a command's results. If any run failed, so does the process. */
export function publish(command: string, markdown: string, subjects: readonly Samples[], details: Details): void {
  // Profiling slows what it watches, so its figures must not replace real ones.
  const name = details.values.profile ? `${command}-profiled` : command
  const errors = subjects.flatMap((subject) => subject.errors)
  const text = [markdown, ...errors.map((error) => `Failed: ${error}`)].join('\n\n')
  const machine = { cpu: cpus()[0]?.model, cores: cpus().length, memoryBytes: totalmem(), loadAtStart }
  const run = { date: new Date(), args: process.argv.slice(2), seconds: process.uptime(), node: process.versions.node }
  saveResult(`${name}.md`, `${text}\n`)
  saveResult(`${name}.json`, JSON.stringify({ format: 1, ...run, machine, ...details, subjects }, null, 2))
  console.log(`\n${text}`)
  console.error(`\nSaved in ${resultsFolder}, after ${Math.round(process.uptime())} s.`)
  if (errors.length > 0) process.exitCode = 1
}
