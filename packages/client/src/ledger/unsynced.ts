// The outbox and the inbox as a file, for moving work off a device that cannot sync it.
import { entityId, LedgerlineError, quote, sha256Hex } from '@ledgerline/shared'
import type { Imported } from '../results.ts'
import { newerFormat } from '../storage/contract.ts'
import type { ConflictRecord, Pending } from '../storage/records.ts'
import { holdBaseless } from './baseless.ts'
import type { Replica } from './replica.ts'
import { settleInPlace } from './settle.ts'

const formatVersion = 1

interface Work {
  readonly user: string
  readonly space: string
  readonly outbox: readonly Pending[]
  readonly inbox: readonly ConflictRecord[]
}

interface Export {
  readonly ledgerlineUnsynced: number
  /** Of `work` as compact JSON. The records go into the ledger as they are, so a damaged file must not pass. */
  readonly sha256: string
  readonly work: Work
}

export function exportUnsynced({ settings, outbox, inbox }: Replica): string {
  const work = {
    user: settings.actor,
    space: settings.space,
    outbox: [...outbox.inOrder()],
    inbox: [...inbox.values()],
  }
  const sha256 = sha256Hex(JSON.stringify(work))
  return JSON.stringify({ ledgerlineUnsynced: formatVersion, sha256, work } satisfies Export)
}

function refuse(problem: string): never {
  throw new LedgerlineError('invalid-export', `Nothing was imported: the text ${problem}.`)
}

function readWork(text: string, { settings }: Replica): Work {
  let file: Partial<Export> | null
  try {
    // Also takes off a byte-order mark.
    file = JSON.parse(text.trim())
  } catch {
    refuse('is not JSON, or is cut short')
  }
  if (typeof file?.ledgerlineUnsynced !== 'number') refuse('did not come from exportUnsynced')
  if (file.ledgerlineUnsynced > formatVersion) throw newerFormat()
  const { work, sha256 } = file
  if (!work || sha256Hex(JSON.stringify(work)) !== sha256) refuse('was changed after it was exported')
  if (work.user !== settings.actor || work.space !== settings.space)
    refuse(`holds the work of ${quote(work.user)} in the space ${quote(work.space)}`)
  return work
}

export async function importUnsynced(replica: Replica, text: string): Promise<Imported> {
  const { outbox, inbox } = readWork(text, replica)
  const known = await replica.findOwn([...outbox, ...inbox.map(({ append }) => append)].map((own) => own.appendKey))
  const fresh = outbox.filter(({ appendKey }) => !known.has(appendKey))
  const conflicts = inbox.filter(({ append }) => !known.has(append.appendKey))
  replica.checkRoom(fresh.length + conflicts.length)
  const writes = fresh.flatMap((append) => append.writes)
  await replica.states.load(writes)

  // This device may be behind the exporter, or its log may hold an append already. Deciding here could be wrong.
  const appends = holdBaseless(fresh, (ref) => replica.folded(ref).head).map((append, index) => ({
    ...append,
    order: replica.outbox.nextOrder + index,
  }))
  const update = await settleInPlace(replica, [...replica.outbox.connectedTo(writes.map(entityId)), ...appends])
  const beaten = [...(update.conflicts ?? []), ...conflicts]
  await replica.save({
    ...update,
    conflicts: beaten.map((conflict, index) => ({ ...conflict, order: replica.nextConflictOrder + index })),
  })
  const added = { pending: appends.length, conflicts: conflicts.length }
  return { ...added, known: outbox.length + inbox.length - added.pending - added.conflicts }
}
