import { parseArgs } from 'node:util'

export class UsageError extends Error {}

/** A flag's kind follows from its default: a switch, a positive whole number, or a list of some of `choices`. */
export type Flag = { readonly help: string } & (
  | { readonly default: boolean | number }
  | { readonly default: readonly string[]; readonly choices: readonly string[] }
)

type ValueOf<Of extends Flag> = Of extends { choices: readonly (infer Choice)[] }
  ? readonly Choice[]
  : Of['default'] extends boolean
    ? boolean
    : number

export type Values<Flags extends Record<string, Flag>> = { readonly [Name in keyof Flags]: ValueOf<Flags[Name]> }

export const sharedFlags = {
  timeout: { default: 600, help: 'Seconds that one step may take' },
  profile: { default: false, help: "Save CPU profiles of Ledgerline's timed parts, and print their top functions" },
} satisfies Record<string, Flag>

export function describeFlags(flags: Record<string, Flag>): string {
  const lines = Object.entries(flags).map(([name, flag]) => {
    const choices = 'choices' in flag ? `: any of ${flag.choices.join(',')}` : ''
    const usual = flag.default && !('choices' in flag && flag.default === flag.choices) ? ` (${flag.default})` : ''
    return `  --${name.padEnd(13)}${flag.help}${choices}${usual}`
  })
  return lines.join('\n')
}

function readValue(name: string, flag: Flag, given: string | boolean): unknown {
  if (typeof given === 'boolean') return given
  if (!('choices' in flag)) {
    if (/^[1-9]\d{0,8}$/.test(given)) return Number(given)
    throw new UsageError(`--${name} takes a positive whole number, not "${given}".`)
  }
  const chosen = [...new Set(given.split(','))]
  if (chosen.every((choice) => flag.choices.includes(choice))) return chosen
  throw new UsageError(`--${name} takes any of ${flag.choices.join(',')}, not "${given}".`)
}

export function readFlags<Flags extends Record<string, Flag>>(flags: Flags, args: string[]): Values<Flags> {
  const entries = Object.entries(flags)
  const kindOf = (flag: Flag): 'boolean' | 'string' => (typeof flag.default === 'boolean' ? 'boolean' : 'string')
  const options = Object.fromEntries(entries.map(([name, flag]) => [name, { type: kindOf(flag) }]))
  try {
    const { values } = parseArgs({ args, options })
    return Object.fromEntries(
      entries.map(([name, flag]) => [
        name,
        values[name] === undefined ? flag.default : readValue(name, flag, values[name]),
      ]),
    ) as Values<Flags>
  } catch (thrown) {
    throw new UsageError((thrown as Error).message)
  }
}
