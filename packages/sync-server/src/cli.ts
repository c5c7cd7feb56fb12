#!/usr/bin/env node
import { createRequire } from 'node:module'
import { messageOf, quote } from '@ledgerline/shared'
import { type CliCommand, helpFor, readArguments, usageError } from './cli/flags.ts'
import { isClosedPipe, note } from './cli/terminal.ts'

/** Each is loaded when it is needed, so that a script which runs many small commands does not load a server for each. */
const commands = new Map(
  Object.entries({
    serve: async () => (await import('./cli/serve.ts')).serve,
    sql: async () => (await import('./cli/schema.ts')).sql,
    migrate: async () => (await import('./cli/schema.ts')).migrate,
    import: async () => (await import('./cli/import.ts')).importCommand,
    export: async () => (await import('./cli/export.ts')).exportCommand,
    verify: async () => (await import('./cli/verify.ts')).verify,
    tail: async () => (await import('./cli/tail.ts')).tail,
    stats: async () => (await import('./cli/stats.ts')).stats,
  }) as [string, () => Promise<CliCommand>][],
)

async function overview(): Promise<string> {
  const loaded = await Promise.all([...commands].map(async ([name, load]) => ({ name, ...(await load()) })))
  const lines = loaded.map(({ name, summary }) => `  ${name.padEnd(10)}${summary}`)
  const more = 'Run "ledgerline COMMAND --help" for its flags, or "ledgerline --version".'
  return ['Usage: ledgerline COMMAND [flags]', lines.join('\n'), more, `Example:\n  ${loaded[0]?.example}`].join('\n\n')
}

async function main([name, ...args]: string[]): Promise<void> {
  const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h'
  if (name === undefined || name === 'help' || isHelp(name)) return console.log(await overview())
  if (name === '--version') return console.log(createRequire(import.meta.url)('ledgerline/package.json').version)
  const command = await commands.get(name)?.()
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
