import type { ReadCall, WriteCall } from '@ledgerline/shared'
import type { Caller } from '../access/caller.ts'
import type { Position } from '../storage/contract.ts'

export interface PageRequest {
  readonly from: Position
  readonly limit: number
}

/** Takes a page's JSON, and resolves when it is ready for the next. */
export type PageSink = (page: string) => Promise<void>

/** What the routes need once a caller is let in: a ledger in this process, or a Durable Object for each space. */
export interface Spaces {
  /** Takes a push's body, and gives its answer's. */
  push(space: string, caller: Caller | undefined, body: string): Promise<string>
  pull(space: string, request: PageRequest): Promise<string>
  /** Sends a first page, empty or not, and then each new one. Resolves when `signal` aborts or the server ends it. */
  follow(space: string, request: PageRequest, send: PageSink, signal: AbortSignal): Promise<void>
  /** A call from the server's own code. */
  call(space: string, actor: string, call: ReadCall | WriteCall): Promise<unknown>
  checkHealth(): Promise<void>
  close(): Promise<void>
}
