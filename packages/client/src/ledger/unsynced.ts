// The outbox and the inbox as a file, for moving work off a device that cannot sync it.
import { entityId, LedgerlineError, quote, sha256Hex } from '@ledgerline/shared'
import type { Imported } from '../results.ts'
import { newerFormat } from '../storage/contract.ts'
import type { ConflictRecord, Pending } from '../storage/records.ts'
import { adoptAppends, adoptConflict } from './adopt.ts'
import { reopened } from './appends.ts'
import { holdBaseless } from './baseless.ts'
import { markSent } from './cancel.ts'
import { canBeOverturned, findInLog, stageShowing, supersede, supersedeConflict } from './overturned.ts'
import type { Replica } from './replica.ts'
import { appliedLog, settle } from './settle.ts'
import type { Stage } from './stage.ts'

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

export async function exportUnsynced(replica: Replica): Promise<string> {
  const { settings, outbox, inbox } = replica
  // Whoever imports them may send them. But a full disk must not keep the work from being rescued.
  await markSent(replica, outbox.inOrder()).catch(() => {})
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

function readWork(text: string): Work {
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
  return work
}

/** This device may be behind the exporter, so deciding here could be wrong. */
async function holdUnlessAtHead(replica: Replica, appends: readonly Pending[]): Promise<Pending[]> {
  await replica.states.load(appends.flatMap(({ writes }) => writes))
  return holdBaseless(appends, (ref) => replica.folded(ref).head)
}

/** Picks the work that is new to this device, and says what the log that it has means for that work. */
async function sortOut(
  replica: Replica,
  work: Work,
): Promise<{ fresh: Pending[]; conflicts: ConflictRecord[]; stage: Stage }> {
  const appends = [...work.outbox, ...work.inbox.map(({ append }) => append)]
  const keys = appends.flatMap(({ appendKey, retryOf }) => (retryOf ? [appendKey, retryOf] : appendKey))
  const known = await replica.findOwn(keys)
  const logged = await findInLog(
    replica,
    keys.filter((key) => !known.has(key)),
  )
  const stage = stageShowing(replica, logged)
  // What a guest got into this very log is there already, under the guest's name.
  const isGuests = (key: string): boolean => !stage.own.has(key) && logged.get(key)?.[0]?.actor === work.user
  const isFresh = ({ appendKey }: Pending): boolean => !known.has(appendKey) && !isGuests(appendKey)
  const isLive = (key: string): boolean => {
    const record = known.get(key)
    return record ? !('reason' in record) : stage.own.has(key) || isGuests(key)
  }
  const isOverturned = (conflict: ConflictRecord): boolean =>
    stage.own.has(conflict.append.appendKey) && canBeOverturned(conflict)
  const twinOf = ({ retryOf }: Pending): string | undefined => (retryOf && isLive(retryOf) ? retryOf : undefined)

  const inbox = work.inbox.filter(({ append }) => isFresh(append))
  const outbox = work.outbox.filter(isFresh).map(({ unsent, ...append }) => {
    const twin = twinOf(append)
    return twin ? supersede(append, twin) : append
  })
  const conflicts = inbox.flatMap((conflict) => {
    const twin = twinOf(conflict.append)
    return isOverturned(conflict) ? [] : twin ? supersedeConflict(conflict, twin) : conflict
  })
  return { fresh: [...inbox.filter(isOverturned).map(({ append }) => reopened(append)), ...outbox], conflicts, stage }
}

export async function importUnsynced(replica: Replica, text: string, adopt: boolean): Promise<Imported> {
  const { settings, outbox } = replica
  const work = readWork(text)
  const isOwn = work.user === settings.actor && work.space === settings.space
  if (!isOwn && !adopt) {
    const whose = `holds the work of ${quote(work.user)} in the space ${quote(work.space)}`
    refuse(`${whose}. Pass { adopt: true } to make it this store's`)
  }
  const { fresh, conflicts, stage } = await sortOut(replica, work)
  replica.checkRoom(fresh.length + conflicts.length)

  const placed = isOwn ? await holdUnlessAtHead(replica, fresh) : await adoptAppends(replica, fresh)
  const appends = placed.map((append, index) => ({ ...append, order: outbox.nextOrder + index }))
  const connected = outbox.connectedTo(appends.flatMap(({ writes }) => writes.map(entityId)))
  const update = await settle(replica, [...connected, ...appends], stage, appliedLog(replica), new Map())
  const beaten = [
    ...(update.conflicts ?? []),
    ...(isOwn ? conflicts : conflicts.map((conflict) => adoptConflict(replica, conflict))),
  ]
  await replica.save({
    ...update,
    conflicts: beaten.map((conflict, index) => ({ ...conflict, order: replica.nextConflictOrder + index })),
  })
  return {
    pending: appends.length,
    conflicts: conflicts.length,
    known: work.outbox.length + work.inbox.length - appends.length - conflicts.length,
  }
}
