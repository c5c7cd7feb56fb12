function skipSameObjects(list: unknown[], items: unknown[], at: number, end: number, shift: number): number {
  while (at < end && list[at] === items[(at + shift) | 0]) at = (at + 1) | 0
  return at
}

function skipSameValues(list: unknown[], items: unknown[], at: number, end: number, shift: number): number {
  while (at < end && Object.is(list[at], items[at + shift])) at++
  return at
}

const isPart = (item: unknown): boolean => typeof item === 'object' && item !== null

/** A private copy of a list's items, to compare it and the lists that follow it with. */
export class ListCopy {
  readonly items: unknown[]
  /** `===` takes `-0` for `0`, but is twice as quick in a loop that has only ever seen objects. */
  #skipSame = skipSameObjects

  constructor(list: readonly unknown[]) {
    this.items = [...list]
    if (!this.items.every(isPart)) this.#skipSame = skipSameValues
  }

  /** The first place from `start` at which `list` differs. Its items are expected `shift` places later in the copy. */
  firstDifference(list: unknown[], start = 0, shift = 0): number {
    return this.#skipSame(list, this.items, start, Math.min(list.length, this.items.length - shift), shift)
  }

  /** Becomes a copy of `list`, which is the same up to `start`. */
  take(list: readonly unknown[], start: number): void {
    const { items } = this
    for (let at = start; at < list.length; at++) {
      items[at] = list[at]
      if (!isPart(list[at])) this.#skipSame = skipSameValues
    }
    if (items.length > list.length) items.length = list.length
  }
}
