// What the tabs of one store say to each other. Tabs of different releases meet here, so `Hello`, `take`, `wait` and
// `outdated` never change, but for new fields that only tabs of one `tabProtocol` read. Any other change raises it.
import type { Failure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Method } from '../page/link.ts'
import type { Vocabulary } from '../page/terms.ts'
import type { Envelope } from '../worker/envelope.ts'
import type { Ability } from './ranking.ts'

export const tabProtocol = 2

/** A tab's claim to own the store. The first place that differs decides. Between equal versions, `Ability` does. */
export type Rank = readonly [appVersion: number, tabProtocol: number, syncs: number, isVisible: number]

/** The places of a rank in which a tab must equal the owner to be served by it. */
export const versionPlaces = 2

/** A tab's question to whoever owns the store. It is repeated, and so also tells whether the owner is awake. */
export interface Hello {
  readonly type: 'hello'
  readonly tabId: string
  readonly rank: Rank
  readonly ability: Ability
}

/** On the store's channel, which all its tabs hear. */
export type Announcement =
  | Hello
  | { readonly type: 'elected'; readonly tabId: string }
  /** The owner's ability has changed. A hidden tab's timers may run only once a minute, so each is asked to say hello. */
  | { readonly type: 'changed' }
  | { readonly type: 'ended'; readonly failure: Failure }

/** From a tab to the owner, on the tab's own channel. */
export interface Request {
  readonly type: 'call'
  /** Names the owner that is meant, since a deposed one may still listen. */
  readonly seat: string
  /** Counts the times that the tab has taken a seat. What was begun in an earlier round is void. */
  readonly round: number
  readonly id: number
  readonly method: Method
  readonly args: readonly unknown[]
}

/** What the owner makes of a tab that does not outrank it. */
export interface Verdict {
  /** With better access, the tab would outrank it. */
  readonly shouldProbe?: boolean
  /** The tab could do something that the owner cannot, and its model or features keep it from taking over. */
  readonly mustReload?: boolean
}

/** Whether the owner's URL answers. Tabs with that URL take it over, so that all rank each other alike. */
export type Path = Pick<Ability, 'url' | 'isCutOff'>

/** What any tab must know that may own the store next. */
export interface Handover {
  readonly paused: boolean
  readonly path?: Path
}

/** From the owner to a tab, on the same channel. */
export type Reply =
  | ({ readonly type: 'welcome'; readonly ownerId: string; readonly seat: string } & Handover & Verdict)
  | ({ readonly type: 'take'; readonly needs?: Vocabulary } & Handover)
  | { readonly type: 'wait' | 'outdated' }
  | { readonly type: 'result'; readonly round: number; readonly id: number; readonly envelope: Envelope }
  | { readonly type: 'notice'; readonly round: number; readonly notice: Notice }

export const tabsDiffer: Failure = {
  code: 'reload-needed',
  message: 'Another tab has this store with another version of the app, which cannot do all its work. Reload this tab.',
}

/** Names a tab's channel, and the lock that it holds for as long as it takes part. */
export function tabName(tabId: string): string {
  return `ledgerline-tab:${tabId}`
}
