import { formatUuid, type LedgerEvent, sha256 } from '@ledgerline/shared'
import { isFromFirstRelease } from '../log/commit-token.ts'
import type { ServerStorage } from '../storage/contract.ts'

/**
 * Names the events of one space for those who must notice a repeat. An event's own ID will not do: an append that is
 * sent again after a restore may get new ones, and two spaces may hold the same one.
 */
export class DeliveryIds {
  readonly #storage: ServerStorage
  readonly #space: string
  /** The append that was last asked about. Its events follow each other. */
  #append: { readonly key: string; readonly firstSequence: number; readonly keepsEventIds: boolean } | undefined

  constructor(storage: ServerStorage, space: string) {
    this.#storage = storage
    this.#space = space
  }

  /** Other systems store what this gives, so the recipe never changes. */
  async of({ appendKey, sequence, eventId }: LedgerEvent): Promise<string> {
    if (this.#append?.key !== appendKey) {
      const [token, { records }] = await Promise.all([
        this.#storage.readToken(this.#space, sequence),
        this.#storage.lookUp(this.#space, { appendKeys: [appendKey], entities: [], eventIds: [], refusalsSinceMs: 0 }),
      ])
      const record = records.get(appendKey)
      if (token === undefined || !record) throw new Error(`the append of event ${sequence} is not in the log`)
      // The first release delivered by event ID, and may have delivered these.
      this.#append = { key: appendKey, firstSequence: record.sequence, keepsEventIds: isFromFirstRelease(token) }
    }
    const { firstSequence, keepsEventIds } = this.#append
    if (keepsEventIds) return eventId
    return formatUuid(sha256(JSON.stringify([this.#space, appendKey, sequence - firstSequence])), 8)
  }
}

export function deliveryKey(consumerName: string, id: string, part: number | undefined): string {
  return `${consumerName}:${id}${part === undefined ? '' : `-${part}`}`
}

/** A key less its consumer's name. */
export function idOfKey(key: string): string {
  return key.slice(key.lastIndexOf(':') + 1)
}
