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
  /** The placeholder for its one argument that is not a flag, if it takes one. */
  readonly operand?: string
  readonly flags: Of
  run(values: Values<Of>, operand?: string): Promise<void>
}

export function usageError(message: string): LedgerlineError {
  return new LedgerlineError('invalid-options', message)
}

export function readChoice<const Choice extends string>(
  flag: string,
  text: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (text === undefined || choices.includes(text as Choice)) return text as Choice | undefined
  throw usageError(`--${flag} must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}, not ${quote(text)}.`)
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
export function readArguments<Of extends Flags>(
  { flags, operand }: CliCommand<Of>,
  args: string[],
  env: NodeJS.ProcessEnv,
): [values: Values<Of>, operand?: string] {
  const options = Object.entries(flags).map(
    ([name, { value, multiple = false }]) => [name, { type: value ? 'string' : 'boolean', multiple }] as const,
  )
  let parsed: { values: Record<string, unknown>; positionals: string[] }
  try {
    parsed = parseArgs({ args, options: Object.fromEntries(options), allowPositionals: operand !== undefined })
  } catch (cause) {
    throw usageError(`${messageOf(cause).replace(/\.( To specify a positional.*)?$/s, '')}. See --help.`)
  }
  const { values, positionals } = parsed
  if (positionals.length > 1) throw usageError(`Give one ${operand}, not ${positionals.length}. See --help.`)
  for (const [name, flag] of Object.entries(flags)) {
    const text = env[variableOf(name)]
    if (values[name] === '') throw usageError(`--${name} needs a value.`)
    if (text) values[name] ??= fromVariable(name, flag, text)
  }
  return [values as Values<Of>, positionals[0]]
}

export function helpFor(name: string, { summary, example, operand, flags }: CliCommand): string {
  const lines = Object.entries(flags).map(
    ([flag, { value = '', help }]) => `  ${`--${flag} ${value}`.padEnd(24)}${help}`,
  )
  const usage = `Usage: ledgerline ${name} ${operand ? `${operand} ` : ''}[flags]`
  const [first = ''] = Object.keys(flags)
  const variables = `Each flag can also come from a variable, such as ${variableOf(first)} for --${first}.`
  return [usage, summary, lines.join('\n'), variables, `Example:\n  ${example}`].join('\n\n')
}
