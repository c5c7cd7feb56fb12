// A write that was made as its page went has no caller left to throw to, so its failure goes to the inbox.
import {
  checkKey,
  type IssuedCommand,
  LedgerlineError,
  readRawWrites,
  toReason,
  type WriteCall,
} from '@ledgerline/shared'
import type { ConflictRecord } from '../storage/records.ts'
import { link } from './appends.ts'
import type { Replica } from './replica.ts'

/** What the page noted when the call was made. */
export interface Unattended {
  readonly issuedAt: number
  /** The command's version in the model of that page, if it knew. */
  readonly version?: number
}

type Call = WriteCall & { readonly mintedKey?: string; readonly unattended?: Unattended }

const ownFaults = /^(invalid-|unknown-|rejected|stale|too-large|model-error|upgrade-needed|append-key-reused)/

/** Tells a failure of the call itself from one of the device, after which the call is worth making again. */
export function isOwnFault(thrown: unknown): thrown is LedgerlineError {
  return thrown instanceof LedgerlineError && ownFaults.test(thrown.code)
}

/** The app's own key, unless that is what is wrong. */
function keyFor({ settings }: Replica, { appendKey, mintedKey }: Call, error: LedgerlineError): string {
  try {
    if (error.code !== 'append-key-reused') return checkKey(appendKey, 'appendKey', settings.limits.maxNameBytes)
  } catch {
    // It has none, or a malformed one.
  }
  return mintedKey ?? settings.runtime.uuid()
}

/** The command as it was when the call was made, which may have been in an earlier deployment. */
export function asIssued(command: IssuedCommand, unattended: Unattended | undefined): IssuedCommand {
  if (!unattended) return command
  const { issuedAt, version = command.version ?? 1 } = unattended
  return { ...command, issuedAt, version: version > 1 ? version : undefined }
}

function commandOf({ settings }: Replica, call: Call): IssuedCommand | undefined {
  if (call.kind !== 'execute') return undefined
  const { entity, entityKey, command, input } = call
  const name = entity === undefined ? command : `${entity}.${command}`
  return asIssued({ name, entityKey, input, version: settings.rules.commands.get(name)?.version }, call.unattended)
}

export async function toUnattendedConflict(
  replica: Replica,
  call: Call,
  error: LedgerlineError,
  order: number,
): Promise<ConflictRecord> {
  const { settings, meta } = replica
  const appendKey = keyFor(replica, call, error)
  const raw = call.kind === 'append' ? await readRawWrites(call.writes, settings).catch(() => []) : []
  const append = {
    order,
    appendKey,
    chosenKey: appendKey === call.appendKey || undefined,
    command: commandOf(replica, call),
    policy: 'ask',
    writes: raw.map(({ expect, ...write }) => link(write, null, settings.runtime.uuid)),
    seenSequence: meta.applied.sequence,
  } as const
  return { status: 'conflict', order, append, reason: toReason(error), beatenBy: [] }
}
