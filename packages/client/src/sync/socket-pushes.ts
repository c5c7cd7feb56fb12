import { liveAnswer, livePush, type Runtime, utf8Length } from '@ledgerline/shared'

/** A longer push would hold up pings on a slow link, and gains little. */
const maxMessageBytes = 16 * 1024
/** A dead socket looks like an open one. Sending a push twice is safe, so it is not waited for long. */
const maxPatienceMs = 2000

/** Small pushes over an open live socket, one at a time, which spares each the cost of a request. */
export class SocketPushes {
  readonly #send: (text: string) => void
  readonly #runtime: Runtime
  readonly #patienceMs: number
  /** The server has offered to take pushes, and has answered the last one. */
  #isFree = false
  /** An answer was late. A slow server must not get every push twice. */
  #hasGivenUp = false
  #settle: ((answer?: string) => void) | undefined

  constructor(send: (text: string) => void, runtime: Runtime, timeoutMs: number) {
    this.#patienceMs = Math.min(maxPatienceMs, timeoutMs / 2)
    this.#send = send
    this.#runtime = runtime
  }

  /** Gives false for a message that is not about pushes. */
  hear(text: string): boolean {
    if (text !== livePush && !text.startsWith(liveAnswer)) return false
    this.#isFree = text !== liveAnswer
    this.#settle?.(text.slice(liveAnswer.length))
    return true
  }

  /** Gives the answer's body, or nothing if the push must go over HTTP, which also tells what is wrong with it. */
  push(token: string | undefined, body: string): Promise<string | undefined> | undefined {
    const message = `${livePush} ${token ?? ''}\n${body}`
    if (!this.#isFree || this.#hasGivenUp || utf8Length(message) > maxMessageBytes) return undefined
    this.#isFree = false
    this.#send(message)
    return new Promise<string | undefined>((resolve) => {
      const cancel = this.#runtime.setTimer(this.#patienceMs, () => {
        this.#hasGivenUp = true
        resolve(undefined)
      })
      this.#settle = (answer) => {
        cancel()
        resolve(answer)
      }
    })
  }

  close(): void {
    this.hear(liveAnswer)
  }
}
