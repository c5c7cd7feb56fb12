import type { EntityRef } from '@ledgerline/shared'
import type { Source, Tone } from '../data/source.ts'

export interface ViewContext {
  readonly source: Source
  readonly signal: AbortSignal
  /** Goes to an entity's chain, by default at its newest version. */
  showChain(ref: EntityRef, version?: number): void
}

/** What one tab shows. */
export interface View {
  readonly name: string
  readonly element: HTMLElement
  /** For the number on its tab. */
  readonly tone?: Tone
  count?(): number
  update(): void
}
