import { hashOf } from '@ledgerline/shared'
import type { LocalStorage } from '../storage/contract.ts'

/** Part of every mark that names buckets by `bucketNumber`, so that changing it rebuilds them. */
export const bucketCount = 64
const minEventsPerSave = 500
/** A save rewrites at most this many items for each event since the last, which keeps the total linear. */
const itemsPerEvent = 4

export function bucketNumber(key: string): number {
  return hashOf(key) % bucketCount
}

export function isSaveDue(eventsSince: number, itemsToRewrite = 0): boolean {
  return eventsSince >= minEventsPerSave && itemsToRewrite <= eventsSince * itemsPerEvent
}

/** JSON text behind its checksum. */
export function seal(value: unknown): string {
  const json = JSON.stringify(value)
  return `${hashOf(json)}\n${json}`
}

/** Gives nothing if the text is absent or damaged. */
export function unseal<Value>(text: string | undefined): Value | undefined {
  const [sum, json = ''] = String(text).split('\n')
  return sum === `${hashOf(json)}` ? JSON.parse(json) : undefined
}

export interface Packed {
  /** To be committed in one change. */
  readonly texts: Map<string, string>
  saved(): void
}

/**
 * A cache of named buckets that are saved together under a mark, which says what they reflect. Its manifest holds each
 * bucket's checksum, so one that is damaged, missing or left from another time is noticed.
 */
export class Shelf<Mark> {
  readonly #storage: LocalStorage
  readonly #name: string
  #sums = new Map<string, number>()
  #opened: Promise<Mark | undefined> | undefined

  constructor(storage: LocalStorage, name: string) {
    this.#storage = storage
    this.#name = name
  }

  /** The mark that was on disk when this was first called. */
  open(): Promise<Mark | undefined> {
    const read = async (): Promise<Mark | undefined> => {
      const [mark, sums] = unseal<[Mark, [string, number][]]>((await this.#storage.readStates([this.#name]))[0]) ?? []
      this.#sums = new Map(sums)
      return mark
    }
    this.#opened ??= read().catch((cause) => {
      this.#opened = undefined
      throw cause
    })
    return this.#opened
  }

  /** The items of those buckets that exist. Gives nothing if one is damaged. Call `open` first. */
  async read<Item>(buckets: Iterable<string>): Promise<Map<string, Item[]> | undefined> {
    const names = [...buckets].filter((name) => this.#sums.has(name))
    const texts = names.length > 0 ? await this.#storage.readStates(names.map((name) => `${this.#name}\n${name}`)) : []
    if (names.some((name, index) => hashOf(texts[index] ?? '') !== this.#sums.get(name))) return undefined
    return new Map(names.map((name, index) => [name, JSON.parse(texts[index] as string)]))
  }

  /** With `isWhole`, the buckets that are not given are emptied. */
  async pack(mark: Mark, buckets: ReadonlyMap<string, readonly unknown[]>, isWhole: boolean): Promise<Packed> {
    await this.open()
    const sums = new Map(isWhole ? [] : this.#sums)
    const texts = new Map(Array.from(isWhole ? this.#sums.keys() : [], (name) => [`${this.#name}\n${name}`, '']))
    for (const [name, items] of buckets) {
      const text = JSON.stringify(items)
      sums.set(name, hashOf(text))
      texts.set(`${this.#name}\n${name}`, text)
    }
    return {
      texts: texts.set(this.#name, seal([mark, [...sums]])),
      saved: () => {
        this.#sums = sums
      },
    }
  }
}
