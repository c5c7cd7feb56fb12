import { isObject, type Json } from '@ledgerline/shared'
import type { Plan } from './options.ts'
import { playStory } from './play.ts'
import { calmMs, type Step, type Story } from './story.ts'

const maxPlays = 3000

/** The story without runs of steps, the longest first. */
function* shorter(story: Story): Generator<Story> {
  const { steps } = story
  for (let size = steps.length; size > 0; size = size > 3 ? size >> 1 : size - 1) {
    for (let end = steps.length; end >= size; end -= size > 3 ? size : 1) {
      const [before, cut, after] = [steps.slice(0, end - size), steps.slice(end - size, end), steps.slice(end)]
      yield { ...story, steps: [...before, ...after] }
      // And with the steps that remain at the times that they had.
      const last = before.pop()
      const cutMs = cut.reduce((sum, { thenMs }) => sum + thenMs, 0)
      if (last && cutMs > 0) yield { ...story, steps: [...before, { ...last, thenMs: last.thenMs + cutMs }, ...after] }
    }
  }
}

function* plainerSetups(story: Story): Generator<Story> {
  const { setup, steps } = story
  const { devices, processes, pageEvents } = setup
  if (processes.length > 1) yield { ...story, setup: { ...setup, processes: processes.slice(1) } }
  if (pageEvents !== null) yield { ...story, setup: { ...setup, pageEvents: null } }
  if (processes.includes('previous')) yield { ...story, setup: { ...setup, processes: processes.map(() => 'current') } }
  for (const [index, version] of devices.entries()) {
    if (version !== 'current') yield { ...story, setup: { ...setup, devices: devices.with(index, 'current') } }
    if (devices.length === 1) continue
    // The last device goes, and leaves its steps to this one, or to the first.
    const last = devices.length - 1
    const moved = steps.map((step) =>
      'device' in step && step.device === last ? { ...step, device: index % last } : step,
    )
    yield { ...story, setup: { ...setup, devices: devices.slice(0, last) }, steps: moved }
  }
}

/** Copies of a value with one number nearer to 0, or one array cut short. */
function* smaller(value: Json): Generator<Json> {
  if (typeof value === 'number' && Number.isInteger(value) && Math.abs(value) > 1)
    yield* new Set([Math.sign(value), Math.trunc(value / 2)])
  else if (Array.isArray(value)) {
    if (value.length > 1) yield value.slice(0, value.length >> 1)
    for (const [index, item] of value.slice(0, 3).entries())
      for (const less of smaller(item)) yield value.with(index, less)
  } else if (isObject(value)) {
    for (const [name, item] of Object.entries(value))
      for (const less of smaller(item as Json)) yield { ...value, [name]: less } as Json
  }
}

function* plainerSteps(step: Step): Generator<Step> {
  if (step.thenMs !== calmMs) yield { ...step, thenMs: calmMs }
  if (step.thenMs !== calmMs && step.thenMs !== 0) yield { ...step, thenMs: 0 }
  if (step.do === 'reopen' && step.how !== 'reload') yield { ...step, how: 'reload' }
  if (step.do === 'go-silent' || step.do === 'pause') yield { ...step, do: 'go-offline' }
  if (step.do === 'write') for (const call of smaller(step.call as Json)) yield { ...step, call } as Step
}

function* plainer(story: Story): Generator<Story> {
  for (const [index, step] of story.steps.entries())
    for (const plain of plainerSteps(step)) yield { ...story, steps: story.steps.with(index, plain) }
}

/** Cuts and simplifies a story for as long as it breaks the same rule, until no single change does. */
export async function shrink(plan: Plan, failing: Story, rule: string): Promise<Story> {
  const tried = new Set<string>()
  const firstFailing = async (story: Story): Promise<Story | undefined> => {
    for (const candidates of [shorter, plainerSetups, plainer]) {
      for (const candidate of candidates(story)) {
        const text = JSON.stringify(candidate)
        if (tried.size >= maxPlays) return undefined
        if (tried.has(text)) continue
        tried.add(text)
        const played = await playStory(plan, candidate)
        if (played.violation?.rule === rule) return played.story
      }
    }
    return undefined
  }
  let best = failing
  for (let next = await firstFailing(best); next; next = await firstFailing(best)) best = next
  return best
}
