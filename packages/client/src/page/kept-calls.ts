// Writes that a page may not live to see answered. They are kept in `localStorage`, since only a synchronous write is
// sure to be made while a page goes. Each call has an item of its own, so no two tabs ever rewrite the same list.
import { isObject } from '@ledgerline/shared'
import type { LocalRequest } from '../engine/local-writes.ts'
import type { Unattended } from '../ledger/unattended.ts'
import type { StoreName } from '../storage/contract.ts'

/** What one open store may keep at a time. Browsers allow an origin about five million. */
const maxKeptChars = 4_000_000

export interface KeptCall {
  readonly request: LocalRequest & { readonly mintedKey: string }
  readonly unattended: Unattended
  /** Rises with the clock, and with each call of a page. */
  readonly order: number
  /** A Web Lock that its page holds while it is there to hear the answer. */
  readonly tabLock: string | undefined
  /** Its page has said that it is going. */
  readonly isLeft?: boolean
}

export function parseKeptCall(text: string | null): KeptCall | undefined {
  try {
    const call = JSON.parse(text ?? '')
    return typeof call.request.mintedKey === 'string' && isObject(call.unattended) ? call : undefined
  } catch {
    return undefined
  }
}

/** Where a browser denies a page `localStorage`, even naming it throws. */
function pageStorage(): Storage | undefined {
  try {
    return localStorage
  } catch {
    return undefined
  }
}

/** The kept calls of one user's store, from all pages. */
export class KeptCalls {
  /** What the names of its items start with. */
  readonly prefix: string
  readonly #storage = pageStorage()
  /** The length of each item that this page has written, by its call's key. */
  readonly #ownChars = new Map<string, number>()
  #totalChars = 0

  constructor(storageId: string, { user, space }: StoreName) {
    this.prefix = `ledgerline-call-1:${JSON.stringify([storageId, user, space])}:`
  }

  /** Gives false if there is no room. An earlier copy then stays. */
  keep(call: KeptCall): boolean {
    const key = call.request.mintedKey
    const text = JSON.stringify(call)
    const totalChars = this.#totalChars - (this.#ownChars.get(key) ?? 0) + text.length
    try {
      if (this.#storage && totalChars <= maxKeptChars) {
        this.#storage.setItem(this.prefix + key, text)
        this.#ownChars.set(key, text.length)
        this.#totalChars = totalChars
      }
    } catch {
      // The origin's quota is full.
    }
    return this.#ownChars.has(key)
  }

  isOwn(key: string): boolean {
    return this.#ownChars.has(key)
  }

  remove(key: string): void {
    this.#totalChars -= this.#ownChars.get(key) ?? 0
    this.#ownChars.delete(key)
    this.#storage?.removeItem(this.prefix + key)
  }

  #keys(): string[] {
    const names = Object.keys(this.#storage ?? {}).filter((name) => name.startsWith(this.prefix))
    return names.map((name) => name.slice(this.prefix.length))
  }

  /** Those of other pages, in the order they were made. */
  ofOthers(): KeptCall[] {
    return this.#keys()
      .flatMap((key) =>
        this.isOwn(key) ? [] : (parseKeptCall(this.#storage?.getItem(this.prefix + key) ?? null) ?? []),
      )
      .sort((left, right) => left.order - right.order)
  }

  clear(): void {
    for (const key of this.#keys()) this.remove(key)
  }
}
