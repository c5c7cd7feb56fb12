import { appendCall, executeCall, type WriteCall } from '@ledgerline/shared'
import type { Plan } from './options.ts'
import { type Random, randomFrom } from './random.ts'
import type { Step } from './story.ts'
import type { Device } from './world/device.ts'

/** Which generator made a write, and what it drew. Each draw counts from its plainest value, 0. */
export interface Recipe {
  readonly command: number
  readonly draws: readonly number[]
}

/** A step that can be made again on another state, so that a shrunk story is still one that the generators could tell. */
export type DraftStep = Step & { readonly recipe?: Recipe }

/** Draws from `source`, and notes each draw. */
export function recording(source: Random, draws: number[]): Random {
  const note = (draw: number): number => draws[draws.push(draw) - 1] as number
  return randomFrom(
    (count) => note(source.int(0, count - 1)),
    (probability) => note(Number(source.chance(probability))) > 0,
  )
}

export function replaying(draws: readonly number[]): Random {
  let used = 0
  return randomFrom(
    (count) => Math.min(draws[used++] ?? 0, count - 1),
    (probability) => ((draws[used++] ?? 0) > 0 ? probability > 0 : probability >= 1),
  )
}

/** Runs one generator on what a device shows. It throws what the generator throws. */
export function generate(
  { releases }: Plan,
  { tab, shown }: Device,
  command: number,
  random: Random,
): WriteCall | undefined {
  const { commands, rules } = releases[tab.version]
  const calls: WriteCall[] = []
  const store = {
    execute: (...args: unknown[]) => Promise.resolve(calls.push(executeCall(args))),
    append: (...args: unknown[]) => Promise.resolve(calls.push(appendCall(args))),
  }
  const states = Object.fromEntries(Array.from(rules.entities.keys(), (name) => [name, shown.get(name) ?? []]))
  const result = commands[command]?.(store, random, states)
  if (calls.length > 1) throw new Error('it made several calls, and may make one')
  if (result instanceof Promise && calls.length === 0) {
    result.catch(() => {})
    throw new Error('it gave a promise before it made its call, and must be synchronous')
  }
  return calls[0]
}
