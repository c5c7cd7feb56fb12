import { spyOnClock } from './checks/clock-spy.ts'
import { rules, type Violation } from './checks/verdict.ts'
import { heal } from './healing.ts'
import type { Plan } from './options.ts'
import { type DraftStep, generate, replaying } from './recipe.ts'
import { calmMs, type Step, type Story } from './story.ts'
import { Storyteller } from './storyteller.ts'
import { act, showServerModel } from './world/actions.ts'
import { nextTask } from './world/clock.ts'
import type { Device } from './world/device.ts'
import { World } from './world/world.ts'

export interface Played {
  /** As far as it was played. */
  readonly story: Story
  readonly world: World
  readonly violation: Violation | undefined
}

type OnLine = Plan['onTrace']

async function perform(
  plan: Plan,
  { seed, setup }: Pick<Story, 'seed' | 'setup'>,
  next: (world: World, index: number) => Step | undefined,
  onLine: OnLine,
): Promise<Played> {
  // A run takes no task of its own, so this is where a test runner's time-out gets its turn.
  await nextTask()
  const world = new World(plan, { seed, setup }, onLine)
  const { narrator, verdict } = world.scene
  const steps: Step[] = []
  for (const [index, model] of setup.processes.entries())
    narrator.say?.(
      'server',
      `${setup.processes.length > 1 ? `process ${index + 1} ` : ''}has ${showServerModel(model)}`,
    )
  for (const { name, tab, isGuest } of world.devices) {
    if (tab.version !== 'current') narrator.say?.(name, 'has the previous app')
    if (isGuest) narrator.say?.(name, "is a guest's, and never syncs")
  }
  await world.run(calmMs)
  while (!verdict.violation) {
    const step = next(world, steps.length)
    if (!step) break
    steps.push(step)
    await act(world, step)
    await world.run(step.thenMs)
  }
  await heal(world)
  return { story: { format: 1, seed, setup, steps }, world, violation: verdict.violation }
}

/** What happened and when, down to the last millisecond and ID. */
function courseOf({ scene: { log, clock }, devices }: World): string {
  return JSON.stringify([
    clock.elapsedMs,
    log.history.map(({ appendKey, events }) => [appendKey, events.map(({ eventId }) => eventId)]),
    devices.map(({ outcomes }) => outcomes.ended.map(({ appendKey, status }) => [appendKey, status])),
  ])
}

/** Plays a story that has wrong clocks once more with right ones. Unless the model reads `now`, nothing may differ. */
async function checkClocks(plan: Plan, played: Played): Promise<Played> {
  const { story, world, violation } = played
  if (violation || !story.steps.some((step) => step.do === 'skew')) return played
  let readsNow = false
  const spied = spyOnClock(plan, () => {
    readsNow = true
  })
  const steps = story.steps.map((step) => (step.do === 'skew' ? { ...step, ms: 0 } : step))
  const twin = await perform(spied, story, (_, index) => steps[index], undefined)
  if (readsNow || courseOf(twin.world) === courseOf(world)) return played
  return { ...played, violation: { rule: rules.clocks, detail: 'With right clocks, the story takes another course.' } }
}

export async function playStory(plan: Plan, story: Story, onLine?: OnLine): Promise<Played> {
  return checkClocks(plan, await perform(plan, story, (_, index) => story.steps[index], onLine))
}

/** Plays a story whose writes are made again from their recipes. One that its generator no longer makes drops out. */
export async function playDraft(plan: Plan, story: Story): Promise<Played> {
  const waiting: DraftStep[] = [...story.steps]
  const remake = ({ devices }: World, step: DraftStep): Step | undefined => {
    if (step.do !== 'write' || !step.recipe) return step
    const call = generate(plan, devices[step.device] as Device, step.recipe.command, replaying(step.recipe.draws))
    return call && { ...step, call }
  }
  const next = (world: World): Step | undefined => {
    for (let step = waiting.shift(); step; step = waiting.shift()) {
      try {
        const remade = remake(world, step)
        if (remade) return remade
      } catch {
        // The generator was not written for this state, and the failure being shrunk matters more.
      }
    }
    return undefined
  }
  return checkClocks(plan, await perform(plan, story, next, undefined))
}

export async function playSeed(plan: Plan, seed: number, onLine?: OnLine): Promise<Played> {
  const teller = new Storyteller(plan, seed)
  return checkClocks(plan, await perform(plan, { seed, setup: teller.setup }, (world) => teller.next(world), onLine))
}
