import { type Append, checkOption, isObject, type Result } from '@ledgerline/shared'
import type { SyncRequest } from './network.ts'
import type { Patience, WaitOptions } from './patience.ts'

/** What the server said to one copy of a push. */
export interface PushAnswer {
  readonly status: number
  readonly body: string
  /** One for each append. Empty if the whole request failed. */
  readonly results: readonly Result[]
}

/** A push that waits between its device and the server, until the test releases or drops it. */
export interface CaughtPush {
  /** Waits until the device has sent it, as the other methods do too. Gives its appends. */
  sent(options?: WaitOptions): Promise<readonly Append[]>
  /** Gives the server a copy, and keeps the answer from the device. It works again, and after `release` or `drop`. */
  deliver(): Promise<PushAnswer>
  /** Answers the device: with `answer`, or else the last from `deliver`, or else by delivering it now. */
  release(answer?: PushAnswer): Promise<void>
  /** Cuts the connection, so that the device hears nothing. */
  drop(): Promise<void>
}

/** The test's side of a caught push, and `hold`, which the network calls with it. */
export function createTrap(
  device: string,
  patience: Patience,
): { push: CaughtPush; hold(request: SyncRequest): Promise<Response> } {
  let request: SyncRequest | undefined
  let lastAnswer: PushAnswer | undefined
  let end: ((answer: PushAnswer | undefined) => void) | undefined
  const ended = new Promise<PushAnswer | undefined>((resolve) => {
    end = resolve
  })

  const caught = async (options?: WaitOptions): Promise<SyncRequest> => {
    const hint = 'It must be online with something pending, and catchPush() must come before the write.'
    if (!request) await patience.until(`${device} has sent no push`, () => (request ? [] : [hint]), options)
    return request as SyncRequest
  }
  const finish = async (answer: () => Promise<PushAnswer | undefined>): Promise<void> => {
    await caught()
    const resolve = end
    checkOption(resolve, 'This push has been released or dropped already. Call catchPush() for the next')
    end = undefined
    resolve(await answer())
  }
  const push: CaughtPush = {
    sent: async (options) => JSON.parse((await caught(options)).body).appends,
    async deliver() {
      const response = await (await caught()).forward()
      const body = await response.text()
      lastAnswer = { status: response.status, body, results: JSON.parse(body).results ?? [] }
      return lastAnswer
    },
    async release(answer) {
      checkOption(answer === undefined || (isObject(answer) && 'body' in answer), 'release takes what deliver() gave')
      await finish(async () => answer ?? lastAnswer ?? push.deliver())
    },
    drop: () => finish(async () => undefined),
  }
  const hold = async (arrived: SyncRequest): Promise<Response> => {
    request = arrived
    const answer = await ended
    if (!answer) throw new Error('The push was dropped.')
    return new Response(answer.body, { status: answer.status, headers: { 'content-type': 'application/json' } })
  }
  return { push, hold }
}
