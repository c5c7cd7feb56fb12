import { CancelGroup, type CancelRequest } from '../ledger/cancel.ts'
import type { Replica } from '../ledger/replica.ts'
import { findRepeated, type Saved, WriteGroup, type WriteRequest } from '../ledger/write-group.ts'
import type { Status } from '../results.ts'
import type { SerialQueue } from './serial-queue.ts'

const maxGroupRequests = 2000

export type LocalRequest = WriteRequest | CancelRequest

interface Group {
  add(request: LocalRequest): Promise<Saved | undefined>
  save(): Promise<void>
}

interface Call {
  readonly request: LocalRequest
  readonly resolve: (saved: Saved | undefined) => void
  readonly reject: (cause: unknown) => void
}

/** Group commit: calls that arrive while the replica is busy share its next transaction. */
export class LocalWrites {
  readonly #replica: Replica
  readonly #queue: SerialQueue
  readonly #connection: () => Status['connection']
  /** The group that has not started yet, and its place in the queue. */
  #open: { readonly calls: Call[]; readonly place: number } | undefined

  constructor(replica: Replica, queue: SerialQueue, connection: () => Status['connection']) {
    this.#connection = connection
    this.#replica = replica
    this.#queue = queue
  }

  write(request: LocalRequest): Promise<Saved | undefined> {
    return new Promise((resolve, reject) => {
      // A call joins only the last task in the queue, so that calls take effect in the order they were made.
      // A cancellation changes the states that a write is decided on, so the two never share a group.
      const isAlike = (this.#open?.calls[0]?.request.kind === 'cancel') === (request.kind === 'cancel')
      if (this.#open?.place !== this.#queue.issued || this.#open.calls.length >= maxGroupRequests || !isAlike) {
        const calls: Call[] = []
        this.#queue
          .run(() => this.#commit(calls).catch((cause) => this.#answerRepeated(calls, cause)))
          .catch((cause) => {
            this.#open = undefined
            for (const call of calls) call.reject(cause)
          })
        this.#open = { calls, place: this.#queue.issued }
      }
      this.#open.calls.push({ request, resolve, reject })
    })
  }

  /** A call that an earlier owner has saved must not fail with its group, or the app would make it a second time. */
  async #answerRepeated(calls: readonly Call[], cause: unknown): Promise<never> {
    for (const { request, resolve } of calls) {
      const saved = request.kind !== 'cancel' && (await findRepeated(this.#replica, request).catch(() => undefined))
      if (saved) resolve(saved)
    }
    throw cause
  }

  async #commit(calls: readonly Call[]): Promise<void> {
    if (this.#open?.calls === calls) this.#open = undefined
    const writes = calls.flatMap(({ request }) => (request.kind === 'cancel' ? [] : request))
    const group: Group =
      writes.length > 0
        ? await WriteGroup.begin(this.#replica, writes, this.#connection() === 'online')
        : new CancelGroup(this.#replica, this.#connection() !== 'local')
    const answers: (() => void)[] = []
    for (const { request, resolve, reject } of calls) {
      // A rejection waits for the commit too: it may rest on an earlier call of the group that is never saved.
      answers.push(
        await group.add(request).then(
          (saved) => () => resolve(saved),
          (cause) => () => reject(cause),
        ),
      )
    }
    await group.save()
    for (const answer of answers) answer()
  }
}
