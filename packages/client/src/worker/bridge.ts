// What page and worker agree on. A cloned error keeps only its name and message, so results travel in envelopes.
import { type Failure, fromFailure, toFailure } from '@ledgerline/shared'
import type { Notice } from '../engine/engine.ts'
import type { Opening } from '../engine/open-engine.ts'
import type { Method } from '../page/link.ts'

export type Envelope = { readonly value: unknown } | { readonly failure: Failure }

/** The worker's first message. A call made before it would hang for ever. */
export interface Ready {
  readonly ledgerline: 'ready'
  readonly port: MessagePort
  /** The same in all workers that reach the same data. */
  readonly storageId: string
  /** A Web Lock that the worker holds for as long as it lives. */
  readonly lifeLock: string | undefined
}

/** One worker runs an engine for each store that its page owns. */
export interface WorkerApi {
  open(engineId: number, opening: Opening, hasToken: boolean): unknown
  run(engineId: number, method: Method, args: readonly unknown[]): unknown
}

/** Called on the same port as results come, so that watchers hear of a write before its call resolves. */
export interface PageApi {
  notify(engineId: number, notice: Notice): unknown
  /** The engine has lost its storage. */
  lose(engineId: number, failure: Failure): unknown
  getToken(engineId: number): unknown
}

export async function enclose(work: () => unknown): Promise<Envelope> {
  try {
    return { value: await work() }
  } catch (thrown) {
    return { failure: toFailure(thrown) }
  }
}

type Api<Own> = Record<keyof Own, (...args: never[]) => unknown>
/** A call whose ID is 0 wants no answer. */
type Message = [id: number, name: string, args: unknown[]] | [id: number, answer: Envelope]

export interface Bridge<Other extends Api<Other>> {
  ask<Name extends keyof Other>(name: Name, ...args: Parameters<Other[Name]>): Promise<unknown>
  tell<Name extends keyof Other>(name: Name, ...args: Parameters<Other[Name]>): void
}

/** Serves `own` to the other end of a port, and gives the way to call that end. */
export function bridge<Own extends Api<Own>, Other extends Api<Other>>(port: MessagePort, own: Own): Bridge<Other> {
  const unanswered = new Map<number, (answer: Envelope) => void>()
  let lastId = 0
  port.onmessage = async ({ data: [id, body, args] }: MessageEvent<Message>) => {
    if (typeof body !== 'string') {
      unanswered.get(id)?.(body)
      unanswered.delete(id)
      return
    }
    const answer = await enclose(() => Reflect.apply(own[body as keyof Own], own, args ?? []))
    try {
      if (id) port.postMessage([id, answer])
    } catch (uncloneable) {
      port.postMessage([id, { failure: toFailure(uncloneable) }])
    }
  }
  return {
    ask: (name, ...args) =>
      new Promise((resolve, reject) => {
        port.postMessage([++lastId, name, args])
        unanswered.set(lastId, (answer) =>
          'value' in answer ? resolve(answer.value) : reject(fromFailure(answer.failure)),
        )
      }),
    tell: (name, ...args) => port.postMessage([0, name, args]),
  }
}
