// Work that only this device had, in a record that cannot be read. A notice in the inbox stands for it.
import type { PartlyLoaded, Unreadable } from '../storage/damage.ts'
import type { ConflictRecord } from '../storage/records.ts'

const keyPrefix = 'ledgerline-unreadable-'

const messages = {
  outbox: 'Some pending work on this device is damaged and cannot be read. It may or may not have reached the server.',
  inbox: 'A conflict on this device is damaged and cannot be read. Its write was not kept.',
}

export function noticeKeyOf({ box, order }: Unreadable): string {
  return `${keyPrefix}${box}-${order}`
}

export function isOutboxNotice({ append }: ConflictRecord): boolean {
  return append.appendKey.startsWith(`${keyPrefix}outbox`)
}

/** The inbox, with a notice for each unreadable record that has none yet. One for a conflict takes that conflict's place. */
export function inboxWithNotices({ inbox, unreadable = [] }: PartlyLoaded): readonly ConflictRecord[] {
  if (unreadable.length === 0) return inbox
  const keys = new Set(inbox.map(({ append }) => append.appendKey))
  let last = unreadable.reduce((most, { order }) => Math.max(most, order), inbox.at(-1)?.order ?? 0)
  const toNotice = (record: Unreadable): ConflictRecord => ({
    status: 'conflict',
    order: record.box === 'inbox' ? record.order : ++last,
    append: { order: record.order, appendKey: noticeKeyOf(record), policy: 'ask', writes: [], seenSequence: 0 },
    reason: { code: 'storage-failed', message: messages[record.box] },
    beatenBy: [],
  })
  const notices = unreadable.filter((record) => !keys.has(noticeKeyOf(record))).map(toNotice)
  return [...inbox, ...notices].sort((left, right) => left.order - right.order)
}
