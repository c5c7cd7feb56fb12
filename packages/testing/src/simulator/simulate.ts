import { checkOption, type Model } from '@ledgerline/shared'
import type { Violation } from './checks/verdict.ts'
import { type Plan, readPlan, type SimulationOptions } from './options.ts'
import { playSeed, playStory } from './play.ts'
import { shrink } from './shrink.ts'
import type { Story } from './story.ts'

/** What the runs came to, so that you can see that your generators reach conflicts. */
export interface SimulationReport {
  readonly runs: number
  /** How the saved appends ended. */
  readonly outcomes: { readonly confirmed: number; readonly changed: number; readonly conflict: number }
  /** How often each fault struck. The names are for reading, and may change. */
  readonly faults: Readonly<Record<string, number>>
}

/** What `simulate` rejects with when a rule is broken. Its message tells the shrunk story. */
export interface SimulationFailure extends Error {
  readonly name: 'SimulationFailure'
  readonly seed: number
  /** The name of your invariant, or one of the store's own rules. */
  readonly rule: string
  /** JSON. Give it to `simulate` as `story` to play it again. */
  readonly story: Story
}

async function toFailure(plan: Plan, story: Story, found: Violation): Promise<SimulationFailure> {
  const lines: string[] = []
  const { violation } = await playStory(plan, story, (line) => lines.push(line))
  const { rule, detail } = violation ?? found
  const { seed, steps } = story
  const doubt = violation ? [] : ['It did not break when played again. Is the model or an invariant impure?']
  const heading = `Seed ${seed} breaks "${rule}" in ${steps.length} step${steps.length === 1 ? '' : 's'}:`
  const error = new Error([heading, '', ...lines, '', detail, ...doubt].join('\n'))
  // Hidden from test runners, which would print all of it under the message.
  Object.defineProperty(error, 'story', { value: story })
  return Object.assign(error, { name: 'SimulationFailure', seed, rule }) as SimulationFailure
}

/**
 * Plays seeded stories of writes and faults on the production engine and server, in virtual time. It rejects with a
 * `SimulationFailure` at the first that breaks one of your invariants or one of the store's.
 */
export async function simulate<Of extends Model, Previous extends Model = Model>(
  options: SimulationOptions<Of, Previous>,
): Promise<SimulationReport> {
  const plan = readPlan(options as unknown as SimulationOptions)
  const { onTrace } = plan
  const runs = plan.story ? 1 : plan.runs
  const outcomes = { confirmed: 0, changed: 0, conflict: 0 }
  const faults: Record<string, number> = {}
  for (let seed = plan.seed; seed < plan.seed + runs; seed++) {
    onTrace?.(`Seed ${plan.story?.seed ?? seed}`)
    const { story, world, violation } = await (plan.story
      ? playStory(plan, plan.story, onTrace)
      : playSeed(plan, seed, onTrace))
    if (violation) throw await toFailure(plan, plan.story ?? (await shrink(plan, story, violation.rule)), violation)
    for (const device of world.devices) for (const { status } of device.outcomes.ended) outcomes[status]++
    for (const [fault, count] of world.scene.narrator.struck) faults[fault] = (faults[fault] ?? 0) + count
  }
  // One short story may have no write by chance.
  const isVacuous = runs > 1 && Object.values(outcomes).every((count) => count === 0)
  checkOption(
    !isVacuous,
    'No run saved an append, so nothing was tested. The commands make no call, or all are rejected',
  )
  return { runs, outcomes, faults }
}
