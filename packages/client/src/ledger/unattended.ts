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

/** The command as it was when the call was made, which may have been in an earlier deployment, under another name. */
export function issuedThen({ settings }: Replica, call: Call & { readonly kind: 'execute' }): IssuedCommand {
  const { entity, entityKey, command, input, unattended } = call
  const name = entity === undefined ? command : `${entity}.${command}`
  const version = unattended?.version ?? settings.rules.commands.get(name)?.version ?? 1
  return { name, entityKey, input, issuedAt: unattended?.issuedAt, version: version > 1 ? version : undefined }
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
    command: call.kind === 'execute' ? issuedThen(replica, call) : undefined,
    policy: 'ask',
    writes: raw.map(({ expect, ...write }) => link(write, null, settings.runtime.uuid)),
    seenSequence: meta.applied.sequence,
  } as const
  return { status: 'conflict', order, append, reason: toReason(error), beatenBy: [] }
}
