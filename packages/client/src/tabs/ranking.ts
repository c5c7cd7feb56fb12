// Which of two tabs should own a store. Each hand-over goes to a tab that ranks strictly higher, and a tab remembers
// what it failed at as the owner, so tabs that are equally able or unable leave the store where it is.
import type { Vocabulary } from '../page/terms.ts'

/** What the server lets a tab do, worst first. A tab that syncs has `full` until it learns otherwise. */
export const accessLevels = { noSync: 0, refused: 1, readOnly: 2, full: 3 } as const

/** What a tab knows of how well it would do as the owner. */
export interface Ability {
  readonly vocabulary: Vocabulary
  /** When its page was loaded. The later of two pages is likely to be of the later deployment. */
  readonly loadedAtMs: number
  readonly url: string | undefined
  readonly access: number
  /** Its URL gave no answer, or none of a sync server. */
  readonly isCutOff: boolean
  /** The log or the outbox holds something that its model does not know. */
  readonly isBehind: boolean
  /** It could not download what its storage needs. */
  readonly lacksFiles: boolean
  readonly isVisible: boolean
}

/** How far a tab would get with the server. Whether the owner's URL answers, the owner knows best. */
export function accessOf(tab: Ability, owner: Ability): number {
  const { isCutOff } = tab.url === owner.url ? owner : tab
  return isCutOff ? Math.min(tab.access, accessLevels.refused) : tab.access
}

export function knows({ vocabulary }: Ability, term: string, version: number): boolean {
  return (vocabulary.get(term) ?? 0) >= version
}

function scoresOf(tab: Ability, owner: Ability, needs: Vocabulary): number[] {
  const meetsNeeds = [...needs].every(([term, version]) => knows(tab, term, version))
  const knowledge = [...tab.vocabulary.values()].reduce((sum, version) => sum + version, 0)
  return [
    Number(!tab.lacksFiles),
    Number(!tab.isBehind),
    Number(meetsNeeds),
    accessOf(tab, owner),
    // Where no tab can serve all, the older page loses, since a reload may cure it.
    meetsNeeds ? knowledge : tab.loadedAtMs,
    Number(tab.isVisible),
  ]
}

/** Above zero if the first list is higher in the first place that differs, and zero if none does. */
export function compareScores(left: readonly number[], right: readonly number[]): number {
  return left.map((score, place) => score - (right[place] ?? 0)).find((lead) => lead !== 0) ?? 0
}

/** `needs` are the terms that the store's tabs have used in their calls. */
export function outranks(guest: Ability, owner: Ability, needs: Vocabulary): boolean {
  return compareScores(scoresOf(guest, owner, needs), scoresOf(owner, owner, needs)) > 0
}
