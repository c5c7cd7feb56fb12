// What the built-in storages share to keep several actors' records under one append key.
import type { AppendRecord, AppendSender, Commit, LookUp } from './contract.ts'

/** A key that is looked up, for one sender or for anyone. */
export type KeyQuery = AppendSender | { readonly appendKey: string }

export function keyQueries({ appendKeys, senders = [] }: LookUp): KeyQuery[] {
  const withSender = new Set(senders.map(({ appendKey }) => appendKey))
  return [...senders, ...appendKeys.filter((key) => !withSender.has(key)).map((appendKey) => ({ appendKey }))]
}

/** Adds what was found for one query. Of two records under a key, the one with events stays. */
export function addFound(records: Map<string, AppendRecord>, appendKey: string, record: AppendRecord): void {
  if (!records.get(appendKey)?.eventIds.length) records.set(appendKey, record)
}

export function sendersByKey({ senders = [] }: Commit): Map<string, AppendSender> {
  return new Map(senders.map((sender) => [sender.appendKey, sender]))
}

/**
 * In SQL, `ledger_appends` has one row for a key. When another actor's append needs it, a row with no events is set
 * aside under this name. No key holds a control character, so all records of a key sort next to each other.
 */
export function setAsideKey({ appendKey, actor, intent }: AppendSender): string {
  return `${appendKey}\n${actor ?? ''}\n${intent ?? ''}`
}

/** The same in SQL, for a row of `ledger_appends`. The dialects differ in how they write a line feed. */
export function setAsideKeySql(row: string, lineFeed: string): string {
  return [`${row}.append_key`, `coalesce(${row}.actor, '')`, `coalesce(${row}.intent, '')`].join(` || ${lineFeed} || `)
}

export function appendKeyOf(storedKey: string): string {
  return storedKey.split('\n', 1)[0] as string
}
