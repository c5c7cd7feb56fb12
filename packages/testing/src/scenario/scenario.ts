import {
  anonymousActor,
  checkKey,
  checkOption,
  compileModel,
  defaultLimits,
  executeCall,
  isObject,
  type Model,
  quote,
  type Reason,
} from '@ledgerline/shared'
import { type DecidedEvent, type History, type Played, play, type Story } from './bench.ts'
import { type Check, eventsCheck, reasonCheck, rowsCheck, stateCheck, wasSaved } from './checks.ts'
import type { CommandOptions, Given } from './types.ts'

type HistoryArgs = [entity: string, entityKey: string, events: unknown, options?: unknown]

function readOptions(options: unknown, defaultActor: string, ...more: string[]): CommandOptions & { actor: string } {
  checkOption(options === undefined || isObject(options), 'The options must be an object')
  const known = ['actor', ...more]
  for (const name of Object.keys(options ?? {}))
    checkOption(known.includes(name), `This step takes ${known.join(' and ')}, and not ${quote(name)}`)
  return { ...options, actor: checkKey(options?.actor ?? defaultActor, 'The actor', defaultLimits.maxNameBytes) }
}

function readHistory([entity, entityKey, events, options]: HistoryArgs, defaultActor: string): History {
  return { entity, entityKey, events, ...readOptions(options, defaultActor) }
}

function readCommand(args: readonly unknown[]): Story['command'] {
  const optionsAt = typeof args[2] === 'string' ? 4 : 2
  const { actor, now = 0 } = readOptions(args[optionsAt], anonymousActor, 'now')
  const nowMs = now instanceof Date ? now.getTime() : now
  checkOption(Number.isInteger(nowMs) && nowMs >= 0, 'now must be a Date, or milliseconds since 1970')
  return { call: executeCall(args.slice(0, optionsAt)), actor, now: nowMs }
}

/**
 * The `then` steps. Each starts at once and gives a real promise, so a failure that nobody awaits is an unhandled
 * rejection. Until one is called nothing is thenable, so a history can be returned from an async function.
 */
function checksOf(story: Story, before?: Promise<Played>, expectsRefusal = false): object {
  const step = (checks: readonly Check[], isRefusal = false): object => {
    // Made here, so that its stack shows the line in the test.
    const error = new Error()
    const run = async (): Promise<Played> => {
      const played = await (before ?? play(story))
      for (const check of checks) {
        const mismatch = await check(played)
        if (!mismatch) continue
        const { summary, details = [], cause } = mismatch
        const frames = (error.stack ?? '').replace(/^Error:?.*\n/, '')
        error.message = [summary, ...details].join('\n  ')
        error.stack = `Error: ${error.message}\n${frames}`
        throw cause === undefined ? error : Object.assign(error, { cause })
      }
      return played
    }
    const played = run()
    const done = played.then(() => {})
    // A further step takes the failure over, so that it is reported once.
    const next = Object.entries(checksOf(story, played, expectsRefusal || isRefusal)).map(([name, add]) => [
      name,
      (...args: unknown[]) => {
        done.catch(() => {})
        return add(...args)
      },
    ])
    return Object.assign(done, Object.fromEntries(next))
  }
  const view = (check: Check): object => step(expectsRefusal ? [check] : [wasSaved, check])

  const viewChecks = {
    thenState: (entity: string, entityKey: string, state: unknown) => view(stateCheck(entity, entityKey, state)),
    thenRows: (projection: string, rows: unknown) => view(rowsCheck(projection, rows)),
  }
  const call = story.command?.call
  if (!call) return viewChecks
  const isPlaced = call.kind === 'execute' && call.entity === undefined
  return {
    ...viewChecks,
    thenEvents: (events: readonly Partial<DecidedEvent>[]) => step([eventsCheck(events, isPlaced)]),
    thenRejected: (reason: string | Reason) => step([reasonCheck('rejection', reason)], true),
    thenConflict: (reason: string | Reason) => step([reasonCheck('conflict', reason)], true),
  }
}

function afterWhen(story: Story): object {
  return {
    ...checksOf(story),
    meanwhile: (...args: HistoryArgs) =>
      afterWhen({ ...story, meanwhile: [...story.meanwhile, readHistory(args, 'someone else')] }),
  }
}

function afterGiven(story: Story): object {
  const add = (args: HistoryArgs, isStored: boolean): object =>
    afterGiven({ ...story, given: [...story.given, { ...readHistory(args, anonymousActor), isStored }] })
  return {
    ...checksOf(story),
    given: (...args: HistoryArgs) => add(args, false),
    givenStored: (...args: HistoryArgs) => add(args, true),
    when: (...args: unknown[]) => afterWhen({ ...story, command: readCommand(args) }),
  }
}

/** Starts a given/when/then test of a model, with an empty log. A step that fails rejects with a plain `Error`. */
export function scenario<Of extends Model>(model: Of): Given<Of> {
  return afterGiven({ rules: compileModel(model), given: [], meanwhile: [] }) as Given<Of>
}
