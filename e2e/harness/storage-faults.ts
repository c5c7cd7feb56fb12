// What the checks of a storage adapter use to make the browser fail.
import type { Change } from '../../packages/client/src/storage/contract.ts'

/** Runs some work while one method of a platform class is another. */
export async function whileReplaced<Value>(
  { prototype }: { prototype: object },
  method: string,
  replacement: (...args: never[]) => unknown,
  work: () => Promise<Value>,
): Promise<Value> {
  const original: unknown = Reflect.get(prototype, method)
  Reflect.set(prototype, method, replacement)
  return work().finally(() => Reflect.set(prototype, method, original))
}

export function refuseQuota(): never {
  throw new DOMException('No room', 'QuotaExceededError')
}

export function codeOf(action: Promise<unknown>): Promise<string> {
  return action.then(
    () => 'done',
    ({ code }) => code,
  )
}

/** Adds the log's nth event and the outbox's nth append. */
export function nthCommit(nth: number): Required<Pick<Change, 'meta' | 'events' | 'outbox'>> {
  const ids = { eventId: `e${nth}`, previousId: null, appendKey: `k${nth}`, timestamp: '2030-01-01T00:00:00.000Z' }
  const event = { sequence: nth, entity: 'note', entityKey: 'n', version: nth, event: 'written', data: nth, ...ids }
  return {
    meta: {
      stored: { log: 1, sequence: nth, cursor: `c${nth}`, lastEventId: ids.eventId, logMs: 0 },
      applied: { log: 1, sequence: nth },
      checkpoint: { sequence: 0, fingerprint: 'f' },
      skipped: false,
      lostEvents: 0,
      recovery: null,
    },
    events: { log: 1, after: nth - 1, events: [event] },
    outbox: { remove: [], put: [{ order: nth, appendKey: `p${nth}`, policy: 'ask', writes: [], seenSequence: 0 }] },
  }
}
