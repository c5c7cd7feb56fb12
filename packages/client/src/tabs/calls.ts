import { fromFailure, randomUuid } from '@ledgerline/shared'
import type { Owner } from '../engine/open-engine.ts'
import type { Method } from '../page/link.ts'
import type { Reply, Request } from './messages.ts'

interface Call {
  readonly method: Method
  readonly args: readonly unknown[]
  readonly resolve: (value: unknown) => void
  readonly reject: (error: Error) => void
}

/** A tab's unanswered calls and its watchers. Each new owner is sent all of them, so every call must bear repeating. */
export class Calls {
  readonly #notify: Owner['notify']
  readonly #unanswered = new Map<number, Call>()
  /** The arguments of each running watcher, by its ID. */
  readonly #watchers = new Map<number, readonly unknown[]>()
  #owner: { readonly seat: string; readonly send: (request: Request) => void } | undefined
  #round = 0
  #lastId = 0

  constructor(notify: Owner['notify']) {
    this.#notify = notify
  }

  call(method: Method, given: readonly unknown[]): Promise<unknown> {
    const args = method === 'write' ? [{ mintedKey: randomUuid(), ...(given[0] as object) }] : given
    return new Promise((resolve, reject) => {
      const call = { method, args, resolve, reject }
      this.#unanswered.set(++this.#lastId, call)
      this.#send(this.#lastId, method, args)
    })
  }

  #send(id: number, method: Method, args: readonly unknown[]): void {
    this.#owner?.send({ type: 'call', seat: this.#owner.seat, round: this.#round, id, method, args })
  }

  /** Sends everything to this owner, unless it is the one that has it already. */
  attach(seat: string, send: (request: Request) => void): void {
    if (seat === this.#owner?.seat) return
    this.#owner = { seat, send }
    this.#round++
    // No caller waits for a watcher that starts again, so its call goes under the watcher's own ID, negated.
    for (const [id, args] of this.#watchers) this.#send(-id, 'watch', args)
    // Even a write that was never sent may have been saved: another tab runs what this one kept while it slept.
    for (const [id, { method, args }] of this.#unanswered)
      this.#send(id, method, method === 'write' ? [{ ...(args[0] as object), repeated: true }] : args)
  }

  receive(reply: Extract<Reply, { round: number }>): void {
    if (reply.round !== this.#round) return
    if (reply.type === 'notice') {
      this.#notify(reply.notice)
      return
    }
    const { id, envelope } = reply
    const call = this.#unanswered.get(id)
    this.#unanswered.delete(id)
    if ('failure' in envelope) {
      if (id < 0) this.#notify([[-id, envelope]])
      call?.reject(fromFailure(envelope.failure))
      return
    }
    if (call?.method === 'watch') this.#watchers.set(call.args[0] as number, call.args)
    if (call?.method === 'unwatch') this.#watchers.delete(call.args[0] as number)
    call?.resolve(envelope.value)
  }

  /** No owner can be had for now. Watchers that run, and those who wait for an outcome, go on waiting for one. */
  refuse(error: Error): void {
    for (const [id, { method, args, resolve, reject }] of this.#unanswered) {
      if (method === 'settled') continue
      this.#unanswered.delete(id)
      if (method === 'unwatch') this.#watchers.delete(args[0] as number)
      if (method === 'unwatch') resolve(undefined)
      else reject(error)
    }
  }

  /** Rejects all that is unanswered. A `destroy` that the store's end overtook has done its work. */
  end(error: Error & { readonly code: string }): void {
    for (const { method, resolve, reject } of this.#unanswered.values()) {
      if (method === 'destroy' && error.code === 'destroyed') resolve(undefined)
      else reject(error)
    }
    this.#unanswered.clear()
    this.#owner = undefined
  }
}
