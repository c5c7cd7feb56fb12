import type { SizedState } from './state-size.ts'

const maxCachedStates = 40_000
/** A quarter of an edge isolate. */
export const defaultCachedStateBytes = 32 * 1024 * 1024
/** Finding a map's oldest entry is slow after many were deleted, so room is made for a while at a time. */
const shareKept = 7 / 8

/** The states that were used last, by space and entity. It holds the very last one whatever its size. */
export class StateCache {
  readonly #maxBytes: number
  /** The least recently used first. */
  readonly #states = new Map<string, SizedState>()
  #bytes = 0

  constructor(maxBytes = defaultCachedStateBytes) {
    this.#maxBytes = maxBytes
  }

  get(key: string): SizedState | undefined {
    const state = this.#states.get(key)
    if (state && this.#states.delete(key)) this.#states.set(key, state)
    return state
  }

  set(key: string, state: SizedState): void {
    this.#delete(key)
    this.#states.set(key, state)
    this.#bytes += state.bytes
    if (this.#isWithin(1)) return
    for (const oldest of this.#states.keys()) {
      if (oldest === key || this.#isWithin(shareKept)) return
      this.#delete(oldest)
    }
  }

  #isWithin(share: number): boolean {
    return this.#bytes <= this.#maxBytes * share && this.#states.size <= maxCachedStates * share
  }

  #delete(key: string): void {
    this.#bytes -= this.#states.get(key)?.bytes ?? 0
    this.#states.delete(key)
  }
}
