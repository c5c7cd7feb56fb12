#!/usr/bin/env node
import { createRequire } from 'node:module'
import { messageOf, quote } from '@ledgerline/shared'
import { exportCommand } from './cli/export.ts'
import { type CliCommand, helpFor, readArguments, usageError } from './cli/flags.ts'
import { importCommand } from './cli/import.ts'
import { migrate, sql } from './cli/schema.ts'
import { serve } from './cli/serve.ts'
import { stats } from './cli/stats.ts'
import { tail } from './cli/tail.ts'
import { isClosedPipe, note } from './cli/terminal.ts'
import { verify } from './cli/verify.ts'

const named = { serve, sql, migrate, import: importCommand, export: exportCommand, verify, tail, stats }
const commands = new Map(Object.entries(named) as [string, CliCommand][])

function overview(): string {
  const lines = [...commands].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  const more = 'Run "ledgerline COMMAND --help" for its flags, or "ledgerline --version".'
  return ['Usage: ledgerline COMMAND [flags]', lines.join('\n'), more, `Example:\n  ${serve.example}`].join('\n\n')
}

async function main([name, ...args]: string[]): Promise<void> {
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h'
  if (name === undefined || name === 'help' || isHelp(name)) return console.log(overview())
  if (name === '--version') return console.log(createRequire(import.meta.url)('ledgerline/package.json').version)
  const command = commands.get(name)
  if (!command) throw usageError(`There is no command ${quote(name)}. See "ledgerline --help".`)
  if (args.some(isHelp)) return console.log(helpFor(name, command))
  await command.run(...readArguments(command, args, process.env))
}

let exitCode = 0
try {
  await main(process.argv.slice(2))
} catch (thrown) {
  // A reader such as `head` has all that it wants.
  if (!isClosedPipe(thrown)) {
    note(`ledgerline: ${messageOf(thrown).replace(/\s*\n\s*/g, ' ')}`)
    exitCode = 1
  }
}
// A model's module may have left timers or sockets open. The empty writes wait for what was printed.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)))
