import { isObject } from '@ledgerline/shared'
import type { Method } from '../page/link.ts'
import { namesPayload, termsUsedBy, type Vocabulary } from '../page/terms.ts'
import type { Path, Verdict } from './messages.ts'
import { type Ability, accessLevels, accessOf, knows, outranks } from './ranking.ts'

/** What an owner knows of its guests, to tell whether one of them should have the store. */
export class Contest {
  /** The terms that tabs have used in their calls. They go with the store, or it could be handed back and forth. */
  readonly needs: Map<string, number>
  readonly #own: () => Ability
  readonly #guests = new Map<string, Ability>()
  /** Guests that have made a call which only their own worker could serve. */
  readonly #unserved = new Set<string>()

  constructor(own: () => Ability, needs?: Vocabulary) {
    this.#own = own
    this.needs = new Map(needs)
  }

  get path(): Path {
    const { url, isCutOff } = this.#own()
    return { url, isCutOff }
  }

  /** By the ability that the guest gives now, or else the last that it gave. */
  isWonBy(tabId: string, ability = this.#guests.get(tabId)): boolean {
    if (ability) this.#guests.set(tabId, ability)
    return ability !== undefined && outranks(ability, this.#own(), this.needs)
  }

  /** Gives false if the tab's own worker knows something in the call that the owner's lacks, or would misread. */
  noteCall(tabId: string, method: Method, args: readonly unknown[]): boolean {
    const own = this.#own()
    const { vocabulary } = this.#guests.get(tabId) ?? own
    // A kept write says what version it is for.
    const isVersioned = isObject(args[0]) && 'unattended' in args[0]
    let canServe = true
    for (const term of termsUsedBy(method, args)) {
      const version = vocabulary.get(term) ?? 0
      if (version > (this.needs.get(term) ?? 0)) this.needs.set(term, version)
      const isMisread = version > 0 && !isVersioned && namesPayload(term) && knows(own, term, version + 1)
      if (isMisread || !knows(own, term, version)) canServe = false
    }
    if (!canServe) this.#unserved.add(tabId)
    return canServe
  }

  verdictOn(tabId: string): Verdict {
    const [guest, own] = [this.#guests.get(tabId), this.#own()]
    if (!guest || this.isWonBy(tabId)) return {}
    const hasBetterAccess = !guest.lacksFiles && accessOf(guest, own) > accessOf(own, own)
    const atBest = { ...guest, access: accessLevels.full, isCutOff: false }
    return {
      shouldProbe: guest.url !== undefined && outranks(atBest, own, this.needs),
      mustReload: hasBetterAccess || this.#unserved.has(tabId),
    }
  }

  /** What only that tab knew is needed no more. */
  forget(tabId: string): void {
    this.#guests.delete(tabId)
    this.#unserved.delete(tabId)
    const tabs = [this.#own(), ...this.#guests.values()]
    for (const [term, version] of this.needs)
      if (!tabs.some((tab) => knows(tab, term, version))) this.needs.delete(term)
  }
}
