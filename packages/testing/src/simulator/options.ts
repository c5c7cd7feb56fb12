import {
  checkOption,
  compileModel,
  type EntityName,
  isCount,
  isObject,
  type LedgerCalls,
  type Model,
  quote,
  type Rules,
  type StateOf,
  withDefaults,
} from '@ledgerline/shared'
import type { Random } from './random.ts'
import { readStory } from './read-story.ts'
import { deviceNames, type ServerModel, type Story, type Version } from './story.ts'

export const faults = [
  'messages',
  'partitions',
  'proxies',
  'crashes',
  'failed-writes',
  'hand-overs',
  'clock-skew',
  'processes',
  'restarts',
  'restores',
] as const

export type Fault = (typeof faults)[number]

/** Stories make these calls only if asked to, since they reach states that an app without them never does. */
const optionalCalls = ['cancel', 'adopt'] as const

export type OptionalCall = (typeof optionalCalls)[number]

/** Every entity that has an event, by its kind. */
export type States<Of extends Model> = {
  readonly [Name in EntityName<Of>]: readonly { readonly entityKey: string; readonly state: StateOf<Of, Name> }[]
}

/** Makes one call of `execute` or `append`, or none. `states` is what the device shows. It must be synchronous. */
export type CommandGenerator<Of extends Model> = (
  store: Pick<LedgerCalls<Of, unknown>, 'execute' | 'append'>,
  random: Random,
  states: States<Of>,
) => unknown

export interface SimulationOptions<Of extends Model = Model, Previous extends Model = Model> {
  readonly model: Of
  /** Each write of a story comes from one of these. */
  readonly commands: readonly CommandGenerator<NoInfer<Of>>[]
  /** By name. One is broken if it gives false or throws, on the server's log or on what a device shows. */
  readonly invariants?: Readonly<Record<string, (states: States<NoInfer<Of>>) => unknown>>
  /** The release before. Devices and servers then run either, and are upgraded and rolled back. */
  readonly previous?: { readonly model: Previous; readonly commands: readonly CommandGenerator<NoInfer<Previous>>[] }
  /** The first run's seed; each further run takes the next. The default is 1. */
  readonly seed?: number
  /** The default is 100. */
  readonly runs?: number
  /** The most steps in a story. The default is 40. */
  readonly steps?: number
  /** The most devices in a story, up to 6. The default is 3. */
  readonly devices?: number
  /** Whether the server has the model. By default some runs have it and some do not. */
  readonly serverHasModel?: boolean
  /** Faults to leave out. */
  readonly without?: readonly Fault[]
  /** What else your app does: it cancels pending appends, or adopts the work of a guest. The default is neither. */
  readonly uses?: readonly OptionalCall[]
  /** Plays this story, from an earlier failure, in place of seeds. */
  readonly story?: Story
  /** Hears each line of each run's trace. */
  readonly onTrace?: (line: string) => void
}

export interface Release {
  readonly model: Model
  readonly rules: Rules
  readonly commands: readonly CommandGenerator<Model>[]
}

/** The options, checked and with their defaults. */
export interface Plan extends Pick<SimulationOptions, 'story' | 'onTrace'> {
  /** Without a previous release, both are the current one. */
  readonly releases: Readonly<Record<Version, Release>>
  readonly versions: readonly Version[]
  readonly serverModels: readonly ServerModel[]
  readonly invariants: readonly (readonly [string, (states: States<Model>) => unknown])[]
  readonly faults: readonly Fault[]
  readonly uses: readonly OptionalCall[]
  readonly seed: number
  readonly runs: number
  readonly steps: number
  readonly devices: number
}

const defaultSizes = { runs: 100, steps: 40, devices: 3 }
const isFunction = (value: unknown): boolean => typeof value === 'function'

function readRelease({ model, commands }: Pick<SimulationOptions, 'model' | 'commands'>, name: string): Release {
  const rules = compileModel(model)
  checkOption(
    Array.isArray(commands) && commands.length > 0 && commands.every(isFunction),
    `${name} must be an array of one or more functions`,
  )
  return { model, rules, commands }
}

export function readPlan(options: SimulationOptions): Plan {
  checkOption(isObject(options), 'simulate takes an object of options')
  const { model, commands, previous, invariants = {}, seed = 1, without = [], ...rest }: SimulationOptions = options
  const { serverHasModel, uses = [], story, onTrace, ...sizes } = rest
  for (const name of Object.keys(sizes))
    checkOption(name in defaultSizes, `${quote(name)} is not an option of simulate`)
  const current = readRelease({ model, commands }, 'commands')
  const { runs, steps, devices } = withDefaults(defaultSizes, sizes)
  checkOption(isCount(seed) && isCount(seed + runs), 'seed must be a whole number, 0 or more')
  checkOption(devices <= deviceNames.length, `devices cannot exceed ${deviceNames.length}`)
  checkOption(previous === undefined || isObject(previous), 'previous must be an object with a model and commands')
  checkOption(
    isObject(invariants) && Object.values(invariants).every(isFunction),
    'invariants must be an object of functions, by name',
  )
  checkOption(serverHasModel === undefined || typeof serverHasModel === 'boolean', 'serverHasModel must be a boolean')
  checkOption(onTrace === undefined || isFunction(onTrace), 'onTrace must be a function')
  checkOption(Array.isArray(without), 'without must be an array of faults')
  for (const name of without)
    checkOption(faults.includes(name), `${quote(String(name))} is not one of the faults: ${faults.join(', ')}`)
  checkOption(
    Array.isArray(uses) && uses.every((name) => optionalCalls.includes(name)),
    `uses must be an array with any of: ${optionalCalls.join(', ')}`,
  )

  const versions: Version[] = previous ? ['current', 'previous'] : ['current']
  return {
    releases: { current, previous: previous ? readRelease(previous, 'previous.commands') : current },
    versions,
    serverModels: [...(serverHasModel === false ? [] : versions), ...(serverHasModel ? [] : ['none' as const])],
    invariants: Object.entries(invariants),
    faults: faults.filter((name) => !without.includes(name)),
    uses,
    seed,
    runs,
    steps,
    devices,
    story: story === undefined ? undefined : readStory(story),
    onTrace,
  }
}
