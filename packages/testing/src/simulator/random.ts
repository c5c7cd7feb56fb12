/** Seeded chance, for command generators. */
export interface Random {
  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number
  pick<const Item>(items: readonly Item[]): Item
  /** True with this probability. */
  chance(probability: number): boolean
}

/** A stream of numbers from 0 up to 1. Streams of one seed are independent, so a draw in one moves no other. */
export function createStream(seed: number, stream: number): () => number {
  let state = Math.imul(seed, 0x2c1b3c6d) ^ Math.imul(Math.floor(seed / 2 ** 32) + stream * 8191 + 1, 0x297a2d39)
  return () => {
    state = (state + 0x9e3779b9) | 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35)
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32
  }
}

/** `below` gives a whole number from 0 up to, but not including, its argument. */
export function randomFrom(below: (count: number) => number, chance: Random['chance']): Random {
  return {
    int(min, max) {
      if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max)
        throw new RangeError(`int takes two whole numbers, the lower first, and not ${min} and ${max}.`)
      return min + below(max - min + 1)
    },
    pick<Item>(items: readonly Item[]): Item {
      if (items.length === 0) throw new RangeError('pick was given an empty list.')
      return items[below(items.length)] as Item
    },
    chance,
  }
}

export function createRandom(next: () => number): Random {
  return randomFrom(
    (count) => Math.floor(next() * count),
    (probability) => next() < probability,
  )
}
