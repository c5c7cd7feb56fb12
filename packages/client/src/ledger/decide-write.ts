// From a call to its events, on the entities as the app sees them.
import {
  type CheckedWrite,
  checkExistence,
  checkExpectation,
  contentOf,
  type DecidedWrite,
  decideCommand,
  type EntityRef,
  type Folded,
  foldOwnEvents,
  type IssuedCommand,
  issueCommand,
  type Json,
  LedgerlineError,
  type PreparedCommand,
  quote,
} from '@ledgerline/shared'
import type { Pending } from '../storage/records.ts'
import { link, nowhere, unlinked } from './appends.ts'
import { prepareOwn } from './prepare.ts'
import type { Replica } from './replica.ts'

export type Decided = Pick<Pending, 'command' | 'policy' | 'undecided'> & {
  readonly writes: readonly (DecidedWrite & { floats?: boolean })[]
}

export interface WriteContext {
  readonly replica: Replica
  /** An entity after its pending appends, and those that are about to be saved. */
  folded(ref: EntityRef): Folded
}

async function decideOnView({ replica, folded }: WriteContext, prepared: PreparedCommand): Promise<DecidedWrite[]> {
  const { rules, limits, actor } = replica.settings
  const states = prepared.targets.map((target) => {
    const { state, skipped } = folded(target)
    if (!skipped || prepared.rules.policy === 'keep') return state
    const advice = 'Until the app is upgraded, that entity takes only "keep" commands.'
    throw new LedgerlineError('upgrade-needed', `${skipped.message} ${advice}`)
  })
  checkExistence(prepared, (target) => folded(target).version)
  const writes = await decideCommand(prepared, states, limits)
  // An `evolve` that throws for want of the log must count as the command's failure.
  for (const write of replica.meta.lostCopy ? writes : [])
    foldOwnEvents(rules, write, folded(write), link(write, null, () => nowhere).events, actor)
  return writes
}

export async function decideWrite(context: WriteContext, appendKey: string, command: IssuedCommand): Promise<Decided> {
  const { replica } = context
  const prepared = await prepareOwn(replica.settings, appendKey, command)
  if (!prepared) {
    const problem = `This version of the model does not know the command ${quote(command.name)}.`
    throw new LedgerlineError('upgrade-needed', problem)
  }
  await replica.states.load(prepared.targets)
  try {
    return { command, policy: prepared.rules.policy, writes: await decideOnView(context, prepared) }
  } catch (thrown) {
    // With the log lost, the states that it failed on are not the entities' real ones.
    if (!replica.meta.lostCopy) throw thrown
    return { command, policy: 'redecide', undecided: true, writes: unlinked(prepared.targets) }
  }
}

export async function checkRawWrite({ replica, folded }: WriteContext, raw: readonly CheckedWrite[]): Promise<Decided> {
  await replica.states.load(raw)
  for (const write of raw) checkExpectation(write, folded(write))
  const writes = raw.map(({ expect, ...write }) => (expect === 'any' ? { ...write, floats: true } : write))
  return { policy: raw.every(({ expect }) => expect === 'any') ? 'keep' : 'ask', writes }
}

/** The command as issued now. With `input` it is checked as a new call is, under the name that it has today. */
export function reissue({ settings }: Replica, command: IssuedCommand, input: Json | undefined): IssuedCommand {
  if (input === undefined) return { ...command, issuedAt: settings.runtime.now() }
  const { name: current = command.name, owner } = settings.rules.commands.get(command.name) ?? {}
  const name = owner ? current.slice(owner.name.length + 1) : current
  return issueCommand({ entity: owner?.name, entityKey: command.entityKey, command: name, input }, settings)
}

/** A conflict's command, decided again under a new key; or a raw append's events, on the entities as they are now. */
export async function decideRetry(
  context: WriteContext,
  appendKey: string,
  { command, policy, writes }: Pending,
  input: Json | undefined,
): Promise<Decided> {
  if (command) return decideWrite(context, appendKey, reissue(context.replica, command, input))
  if (input !== undefined)
    throw new LedgerlineError('invalid-input', 'A raw append has no input. Retry it as it is, or dismiss it.')
  if (writes.length === 0)
    throw new LedgerlineError('invalid-append', 'This append was malformed, so it cannot be retried. Dismiss it.')
  await context.replica.states.load(writes)
  return { policy, writes: writes.map((write) => ({ ...write, events: write.events.map(contentOf) })) }
}
