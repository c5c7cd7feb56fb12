// V8 runs `concat`, `filter` and `slice` many times slower on a frozen array. So from one event to the next, a long
// list stays unfrozen for as long as `evolve` alone sees it. A private copy of its items shows whether it was changed.
import { freezeParsed, type UnfrozenLists, visit, type Walk } from './freeze.ts'
import { type Path, showPath } from './json.ts'

type Evolve<Args extends unknown[]> = (state: unknown, ...args: Args) => unknown

/** Functions that have made plain long lists or objects from a frozen state. Only these get unfrozen lists. */
const trusted = /* @__PURE__ */ new WeakSet<object>()

const warned = /* @__PURE__ */ new WeakSet<object>()

/** A rule that counts keys, or asks with `in`, may expect the property to be there. */
function warnOfDropped(evolve: object, path: Path): void {
  if (warned.has(evolve)) return
  warned.add(evolve)
  const dropped = `An evolve set ${showPath('state', path)} to undefined, so the state has no such key.`
  console.warn(`Ledgerline: ${dropped} Use null to keep the key, or leave it out.`)
}

/** For a list that lasts beyond the next event, and so is worth searching for properties other than its items. */
function freezeForGood(list: unknown[]): void {
  if (Object.values(list).length > list.length)
    for (const key of Object.keys(list).slice(list.length)) Reflect.deleteProperty(list, key)
  Object.freeze(list)
}

/** A state between two events of a fold. */
export class EvolvingState {
  #state: unknown
  readonly #unfrozen: UnfrozenLists

  /** `state` is frozen, apart from the lists in `unfrozen`. */
  constructor(state: unknown, unfrozen: UnfrozenLists = new Map()) {
    this.#state = state
    this.#unfrozen = unfrozen
  }

  get isFrozen(): boolean {
    return this.#unfrozen.size === 0
  }

  /** The state, for any reader but `evolve`. */
  frozen(): unknown {
    if (this.isFrozen) return this.#state
    for (const [list, copy] of this.#unfrozen) copy ? freezeForGood(list) : Object.freeze(list)
    this.#unfrozen.clear()
    return this.#state
  }

  /** Gives true if a list had been changed. The state is then built again from the copies. */
  #undoChanges(): boolean {
    for (const [list, copy] of this.#unfrozen) {
      if (list.length === copy?.items.length && copy.firstDifference(list) === list.length) continue
      const text = JSON.stringify(this.#state, (_, part) => this.#unfrozen.get(part)?.items ?? part)
      this.#state = freezeParsed(JSON.parse(text), 'state')
      this.#unfrozen.clear()
      return true
    }
    return false
  }

  /** An `evolve` that changes a list is run again on the frozen state, so that it fails as it does everywhere else. */
  #run<Args extends unknown[]>(evolve: Evolve<Args>, args: Args): unknown {
    try {
      const result = evolve(this.#state, ...args)
      if (!this.#undoChanges()) return result
    } catch (thrown) {
      if (!this.#undoChanges()) throw thrown
    }
    return evolve(this.#state, ...args)
  }

  /** The state after one more event. Whether it returns or throws, this one keeps its value. */
  next<Args extends unknown[]>(evolve: Evolve<Args>, ...args: Args): EvolvingState {
    const isTrusted = trusted.has(evolve)
    const walk: Walk = { root: 'state', path: [], previous: this.#unfrozen, unfrozen: new Map(), isTrusted }
    if (!isTrusted) this.frozen()
    try {
      const state = visit(this.#run(evolve, args), this.#state, walk)
      if (walk.dropped) warnOfDropped(evolve, walk.dropped)
      if (walk.foundPlain) trusted.add(evolve)
      return new EvolvingState(state, walk.unfrozen)
    } finally {
      this.frozen()
    }
  }
}
