// The log wins over the inbox. A conflict is true only of the log that it was decided on, and a server that was
// restored, or started empty by mistake, can later get a log back that holds the append. The same
// goes for a command that was confirmed with no events.
import { entityId, type LedgerEvent, quote, type Reason } from '@ledgerline/shared'
import type { ConflictRecord, Pending, ReceiptRecord } from '../storage/records.ts'
import { mayBeAnothers, reopened, toConfirmation } from './appends.ts'
import type { Replica, Update } from './replica.ts'
import { type Answers, appliedLog, type LogView, settle } from './settle.ts'
import { Stage } from './stage.ts'

/** An append and its retries stand for one intent, so at most one of them may reach the log. */
function lineOf({ retryOf, appendKey }: Pending): string {
  return retryOf ?? appendKey
}

/** Calls off an append that would double another try of its line. */
export function supersede(append: Pending, twin: string): Pending & { readonly cancelled: Reason } {
  const cancelled = { code: 'superseded', message: `Another try of this write, ${quote(twin)}, has taken its place.` }
  return { ...append, cancelled, supersededBy: twin }
}

export function supersedeConflict(conflict: ConflictRecord, twin: string): ConflictRecord {
  const append = supersede(conflict.append, twin)
  return { ...conflict, append, reason: append.cancelled, beatenBy: [] }
}

/** The events under a key that was reused are another append's. */
export function canBeOverturned(record: ReceiptRecord): boolean {
  return record.status !== 'conflict' || record.reason.code !== 'append-key-reused'
}

/** Finds the overturned append that another one would double. */
function findTwins(overturned: readonly ReceiptRecord[]): (append: Pending) => string | undefined {
  const byLine = new Map<string, string>()
  for (const record of overturned) {
    const { append } = record
    // A retry that an older release saved does not know its line.
    for (const line of [lineOf(append), 'retriedAs' in record && record.retriedAs])
      if (line) byLine.set(line, append.appendKey)
  }
  const keys = new Set(byLine.values())
  return (append) => (keys.has(append.appendKey) ? undefined : byLine.get(lineOf(append)))
}

/**
 * Does what `settle` does, and also confirms the conflicts that the stage shows in the log, and calls off their retries.
 * `select` gives the pending appends to settle, with all that are connected to the entities that it is given.
 */
export async function settleWithConflicts(
  replica: Replica,
  select: (entityIds: readonly string[]) => readonly Pending[],
  stage: Stage,
  log: LogView,
  answers: Answers,
): Promise<Update> {
  const { outbox, inbox } = replica
  const selected = select([])
  const found = await replica.findUnlogged(stage.own.keys())
  // A recovery may have made one of them pending again.
  if (found.size > 0) for (const { appendKey } of selected) found.delete(appendKey)
  const overturned = [...found.values()].filter(canBeOverturned)
  if (overturned.length === 0) return settle(replica, selected, stage, log, answers)

  const loggedOf = ({ appendKey }: Pending): LedgerEvent[] => stage.own.get(appendKey) ?? []
  const appends = overturned.map(({ append }) => append)
  const unclear = appends.filter((append) => mayBeAnothers(append, loggedOf(append)))
  const confirmations = appends
    .filter((append) => !mayBeAnothers(append, loggedOf(append)))
    .map((append) => toConfirmation(append, loggedOf(append)[0]?.sequence ?? 0, loggedOf(append)))

  const twinOf = findTwins(overturned)
  const touched = [...unclear, ...[...outbox.inOrder()].filter(twinOf)]
  const pending = select(touched.flatMap(({ writes }) => writes.map(entityId))).map((append) => {
    const twin = twinOf(append)
    return twin ? supersede(append, twin) : append
  })
  const nextOrder = Math.max(outbox.nextOrder, (pending.at(-1)?.order ?? -1) + 1)
  // Pending again, so that the server is asked whose they are.
  const asked = unclear.map((append, index): Pending => ({ ...reopened(append), order: nextOrder + index }))
  const trusted = new Map([...answers].filter(([appendKey]) => !found.has(appendKey)))
  const update = await settle(replica, [...pending, ...asked], stage, log, trusted)

  const explained = [...inbox.values()].flatMap((conflict) => {
    const twin = twinOf(conflict.append)
    return twin ? supersedeConflict(conflict, twin) : []
  })
  return {
    ...update,
    receipts: [...confirmations, ...(update.receipts ?? [])],
    conflicts: [...explained, ...(update.conflicts ?? [])],
  }
}

/** The events that the log the app sees has under these keys, whoever wrote them. It reads all of that log. */
export async function findInLog(replica: Replica, appendKeys: Iterable<string>): Promise<Map<string, LedgerEvent[]>> {
  const logged = new Map(Array.from(appendKeys, (appendKey): [string, LedgerEvent[]] => [appendKey, []]))
  for await (const events of logged.size > 0 ? appliedLog(replica).read(0) : [])
    for (const event of events) logged.get(event.appendKey)?.push(event)
  return new Map([...logged].filter(([, events]) => events.length > 0))
}

/** A stage with no new events, which shows those of the given ones that are this user's. */
export function stageShowing(replica: Replica, logged: ReadonlyMap<string, LedgerEvent[]>): Stage {
  const stage = new Stage(replica.states, replica.settings)
  for (const [appendKey, events] of logged)
    if (events[0]?.actor === replica.settings.actor) stage.own.set(appendKey, events)
  return stage
}

/** Release 0.1.0 left such conflicts in the inbox. A store whose log was ever replaced is searched for them once. */
export async function checkInbox(replica: Replica): Promise<void> {
  const { meta, inbox, outbox } = replica
  if (meta.isInboxChecked || meta.lostCopy || meta.applied.log === 1 || inbox.size === 0) return
  const stage = stageShowing(replica, await findInLog(replica, inbox.keys()))
  const select = (ids: readonly string[]): Pending[] => outbox.connectedTo(ids)
  const update = await settleWithConflicts(replica, select, stage, appliedLog(replica), new Map())
  await replica.save({ ...update, meta: { ...meta, isInboxChecked: true } })
}
