import type { Plan } from './options.ts'
import { playDraft } from './play.ts'
import type { DraftStep } from './recipe.ts'
import { calmMs, type Story } from './story.ts'

const maxPlays = 3000
const maxShrunkDraws = 12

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
  for (const field of ['socketPushes', 'blockEvents', 'latenciesMs', 'guest'] as const)
    if (setup[field] !== undefined) yield { ...story, setup: { ...setup, [field]: undefined } }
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

function* plainerSteps(step: DraftStep): Generator<DraftStep> {
  if (step.thenMs !== calmMs) yield { ...step, thenMs: calmMs }
  if (step.thenMs !== calmMs && step.thenMs !== 0) yield { ...step, thenMs: 0 }
  if (step.do === 'reopen' && step.how !== 'reload') yield { ...step, how: 'reload' }
  if (step.do === 'go-silent' || step.do === 'pause') yield { ...step, do: 'go-offline' }
  const { recipe } = step
  if (!recipe) return
  for (const [index, draw] of recipe.draws.slice(0, maxShrunkDraws).entries()) {
    for (const less of draw > 0 ? [0, Math.floor(draw / 2)] : [])
      yield { ...step, recipe: { ...recipe, draws: recipe.draws.with(index, less) } }
  }
}

function* plainer(story: Story): Generator<Story> {
  for (const [index, step] of story.steps.entries())
    for (const plain of plainerSteps(step)) yield { ...story, steps: story.steps.with(index, plain) }
}

/** Cuts and simplifies a story for as long as it breaks the same rule, until no single change does. */
export async function shrink(plan: Plan, failing: Story, rule: string): Promise<Story> {
  const tried = new Set<string>()
  let best = failing
  /** Goes on from the same place after a success, so that the changes that just failed are not all tried again first. */
  const improve = async (change: (story: Story) => Iterable<Story>): Promise<void> => {
    let candidates = [...change(best)]
    for (let index = 0; index < candidates.length && tried.size < maxPlays; index++) {
      const text = JSON.stringify(candidates[index])
      if (tried.has(text)) continue
      tried.add(text)
      const { violation, story } = await playDraft(plan, candidates[index] as Story)
      if (violation?.rule !== rule) continue
      best = story
      const before = candidates.length
      candidates = [...change(best)]
      index = Math.max(Math.floor((index * candidates.length) / before) - 2, -1)
    }
  }
  for (let before: Story | undefined; best !== before; ) {
    before = best
    for (const change of [shorter, plainerSetups, plainer]) await improve(change)
  }
  return { ...best, steps: best.steps.map(({ recipe: _, ...step }: DraftStep) => step) }
}
