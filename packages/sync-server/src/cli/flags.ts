import { parseArgs } from 'node:util'
import { LedgerlineError, messageOf, quote } from '@ledgerline/shared'

export interface Flag {
  /** The placeholder for its value in the help. A flag without one is a switch. */
  readonly value?: string
  /** May be repeated; its variable separates values with commas. */
  readonly multiple?: boolean
  readonly help: string
}

type Flags = Readonly<Record<string, Flag>>

export type Values<Of extends Flags> = {
  readonly [Name in keyof Of]?: Of[Name] extends { multiple: true }
    ? string[]
    : Of[Name] extends { value: string }
      ? string
      : boolean
}

/** One of `ledgerline`'s commands. */
export interface CliCommand<Of extends Flags = Flags> {
  readonly summary: string
  readonly example: string
  readonly flags: Of
  run(values: Values<Of>): Promise<void>
}

export function usageError(message: string): LedgerlineError {
  return new LedgerlineError('invalid-options', message)
}

function variableOf(flag: string): string {
  return `LEDGERLINE_${flag.toUpperCase().replaceAll('-', '_')}`
}

function fromVariable(name: string, flag: Flag, text: string): unknown {
  if (flag.multiple) return text.split(',').map((item) => item.trim())
  if (flag.value) return text
  if (/^(1|true|yes|0|false|no)$/i.test(text)) return /^[1ty]/i.test(text)
  throw usageError(`${variableOf(name)} must be true or false, not ${quote(text)}.`)
}

/** A flag on the command line wins over its variable. An empty variable counts as unset. */
export function readFlags<Of extends Flags>(flags: Of, args: string[], env: NodeJS.ProcessEnv): Values<Of> {
  const options = Object.entries(flags).map(
    ([name, { value, multiple = false }]) => [name, { type: value ? 'string' : 'boolean', multiple }] as const,
  )
  let values: Record<string, unknown>
  try {
    values = parseArgs({ args, options: Object.fromEntries(options) }).values
  } catch (cause) {
    throw usageError(`${messageOf(cause).replace(/\.$/, '')}. See --help.`)
  }
  for (const [name, flag] of Object.entries(flags)) {
    const text = env[variableOf(name)]
    if (values[name] === '') throw usageError(`--${name} needs a value.`)
    if (text) values[name] ??= fromVariable(name, flag, text)
  }
  return values as Values<Of>
}

export function helpFor(name: string, { summary, example, flags }: CliCommand): string {
  const lines = Object.entries(flags).map(
    ([flag, { value = '', help }]) => `  ${`--${flag} ${value}`.padEnd(24)}${help}`,
  )
  const [first = ''] = Object.keys(flags)
  const variables = `Each flag can also come from a variable, such as ${variableOf(first)} for --${first}.`
  return [`Usage: ledgerline ${name} [flags]`, summary, lines.join('\n'), variables, `Example:\n  ${example}`].join(
    '\n\n',
  )
}
