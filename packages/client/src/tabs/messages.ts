// What the tabs of one store say to each other. Tabs of different releases meet here, so `Hello`, `take`, `wait` and
// `outdated` never change. Any other change raises `tabProtocol`.
import type { Failure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Method } from '../page/link.ts'
import type { Envelope } from '../worker/envelope.ts'

export const tabProtocol = 1

/** A tab's claim to own the store. The first place that differs decides. */
export type Rank = readonly [appVersion: number, tabProtocol: number, syncs: number, isVisible: number]

/** The places of a rank in which a tab must equal the owner to be served by it. */
export const versionPlaces = 2

/** A tab's question to whoever owns the store. It is repeated, and so also tells whether the owner is awake. */
export interface Hello {
  readonly type: 'hello'
  readonly tabId: string
  readonly rank: Rank
}

/** On the store's channel, which all its tabs hear. */
export type Announcement =
  Hello | { readonly type: 'elected'; readonly tabId: string } | { readonly type: 'ended'; readonly failure: Failure }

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

/** From the owner to a tab, on the same channel. */
export type Reply =
  | { readonly type: 'welcome'; readonly ownerId: string; readonly seat: string; readonly paused: boolean }
  | { readonly type: 'take'; readonly paused: boolean }
  | { readonly type: 'wait' | 'outdated' }
  | { readonly type: 'result'; readonly round: number; readonly id: number; readonly envelope: Envelope }
  | { readonly type: 'notice'; readonly round: number; readonly notice: Notice }

/** Names a tab's channel, and the lock that it holds for as long as it takes part. */
export function tabName(tabId: string): string {
  return `ledgerline-tab:${tabId}`
}
