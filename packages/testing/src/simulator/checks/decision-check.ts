import {
  type AppendEvent,
  type DecidedWrite,
  decideCommand,
  defaultLimits,
  findCommand,
  prepareCommand,
  type Rules,
  sameJson,
} from '@ledgerline/shared'
import type { Scene } from '../world/scene.ts'
import { type Authored, idOf, isSameChain } from './event-tree.ts'
import type { Entry } from './log-check.ts'
import { replay } from './replay.ts'
import { rules } from './verdict.ts'

export function contentsOf(events: readonly AppendEvent[]): AppendEvent[] {
  return events.map(({ entity, entityKey, event, data }) => ({ entity, entityKey, event, data }))
}

function holds({ events }: Entry, writes: readonly DecidedWrite[]): boolean {
  const made = writes.flatMap((write) => write.events.map((event) => ({ ...write, ...event })))
  return sameJson(contentsOf(events), contentsOf(made))
}

/** Runs the command once, with no store involved, on the state that the log gives just before it. */
async function isDecision(model: Rules, { append, actor }: Authored, entry: Entry): Promise<boolean> {
  const { command, appendKey } = append
  const definition = command && findCommand(model, command)
  if (!definition) return false
  try {
    const origin = { appendKey, actor, now: command.issuedAt ?? 0 }
    const prepared = await prepareCommand(model, definition, command, origin, defaultLimits)
    const before = prepared.targets.map((target) => replay(model, target.entity, entry.heads.get(idOf(target))))
    if (definition.policy !== 'keep' && !before.every(({ isWhole }) => isWhole)) return false
    const { mustExist } = definition
    const needed = prepared.targets.filter(({ role }) =>
      typeof mustExist === 'boolean' ? mustExist : mustExist.includes(role),
    )
    if (!needed.every((target) => entry.heads.has(idOf(target)))) return false
    const states = before.map(({ state }) => state)
    return holds(entry, await decideCommand(prepared, states, defaultLimits))
  } catch {
    return false
  }
}

/** Tells whether the model can apply the events. Of an entity that it could not fold before them, it cannot tell. */
function canApply(model: Rules, { events }: Entry): boolean {
  return events.every(
    (event) => replay(model, event.entity, event).isWhole || !replay(model, event.entity, event.previous).isWhole,
  )
}

/** Tells whether a `keep` append that went unchecked has left its entity with an event that cannot be applied. */
export function hasBlockedEntity({ plan, log, tree }: Scene): boolean {
  const isBlocking = (entry: Entry): boolean =>
    tree.unchecked.has(entry.appendKey) && !canApply(plan.releases.current.rules, entry)
  return [...log.entries.values()].some(isBlocking)
}

async function faultOf({ plan, tree }: Scene, author: Authored, entry: Entry): Promise<string | undefined> {
  const { command, policy, writes } = author.append
  if (entry.events.some(({ actor }) => actor !== author.actor)) return 'under another actor'
  const moved = writes.find(
    (write) => !write.floats && !isSameChain(tree.get(write.previousId), entry.heads.get(idOf(write))),
  )
  if (policy === 'ask' && moved) return `although ${idOf(moved)} had changed, which a person was to be asked about`
  const models = plan.versions.map((version) => plan.releases[version].rules)
  if (!tree.unchecked.has(entry.appendKey) && !models.some((model) => canApply(model, entry)))
    return 'with an event whose evolve throws there'
  if (!command) return holds(entry, writes) ? undefined : 'with other events than were appended'
  for (const model of models) if (await isDecision(model, author, entry)) return
  return 'with events that its command does not give on the state before it'
}

/** Each accepted append was saved by a device, and is what its command and its policy allow at its place in the log. */
export async function checkDecision(scene: Scene, entry: Entry): Promise<void> {
  if (entry.isRefused) return
  let fault: string | undefined = 'and no device saved it'
  for (const author of scene.tree.authored.get(entry.appendKey) ?? []) fault &&= await faultOf(scene, author, entry)
  if (fault) scene.verdict.fail(rules.decisions, `The log took ${scene.narrator.label(entry.appendKey)} ${fault}.`)
}
