// The little of the Workers API that is used, so that the package needs no types of Cloudflare's.
import type { SqlValue } from '../storage/contract.ts'

export interface WorkerSocket extends WebSocket {
  accept(): void
  serializeAttachment(value: unknown): void
  deserializeAttachment(): unknown
}

export interface ObjectStorage {
  readonly sql: { exec(sql: string, ...params: SqlValue[]): { toArray(): unknown[] } }
  setAlarm(atMs: number): Promise<void>
  /** Resolves once every write so far is on disk. */
  sync?(): Promise<void>
  transactionSync<Result>(work: () => Result): Result
}

/** A Durable Object's `ctx`. */
export interface ObjectState {
  readonly storage: ObjectStorage
  acceptWebSocket(socket: WorkerSocket): void
  getWebSockets(): WorkerSocket[]
}

/** A Durable Object binding. */
export interface ObjectNamespace {
  getByName(name: string): { fetch(url: string, init: object): Promise<unknown> }
}

declare const WebSocketPair: new () => { 0: WorkerSocket; 1: WorkerSocket }

/** Gives this side's socket, and the answer that hands the other to the caller. */
export function socketPair(): [WorkerSocket, Response] {
  const pair = new WebSocketPair()
  return [pair[1], new Response(null, { status: 101, webSocket: pair[0] } as ResponseInit)]
}
