import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import type { TodoEvent } from '../harness/events.ts'
import type { Scope } from '../harness/scope.ts'
import { checkCommitted, pushOf } from '../ledgerline/server.ts'

const lastChunk = '\r\n0\r\n\r\n'

export function pushRequest(space: string, events: readonly TodoEvent[]): Buffer {
  const body = JSON.stringify(pushOf(events))
  const headers = `host: 127.0.0.1\r\ncontent-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}`
  return Buffer.from(`POST /v1/spaces/${space}/push HTTP/1.1\r\n${headers}\r\n\r\n${body}`)
}

/** Throws unless a response, as it came off the wire, says that this many appends committed. */
export function checkResponse(response: string, appends: number): void {
  if (!response.startsWith('HTTP/1.1 200')) throw new Error(`A push failed: ${response.slice(0, 600)}`)
  // JSON holds no line break, so a body with some is in chunks, each on the line after its size.
  const lines = response.slice(response.indexOf('\r\n\r\n') + 4).split('\r\n')
  const body = lines.length === 1 ? lines : lines.filter((_, index) => index % 2 === 1)
  checkCommitted(JSON.parse(body.join('')), appends)
}

/**
 * One kept-alive connection that sends ready-made bytes, one request at a time. It only finds where a response ends,
 * since Node's HTTP client would take a good part of a core from the server.
 */
export class Writer {
  readonly #socket: Socket
  #answer: PromiseWithResolvers<string> | undefined
  #received = ''
  /** Of the whole response, once its headers are in. Infinite if it comes in chunks. */
  #length: number | undefined

  static async connect(scope: Scope, url: string): Promise<Writer> {
    const socket = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true })
    await once(
      scope.adopt(socket, () => void socket.destroy()),
      'connect',
    )
    return new Writer(socket)
  }

  private constructor(socket: Socket) {
    this.#socket = socket.setEncoding('latin1')
    socket.on('data', (text: string) => this.#receive(text))
    socket.on('error', (error) => this.#answer?.reject(error))
    socket.on('close', () => this.#answer?.reject(new Error('The server closed a connection during a push.')))
  }

  #receive(text: string): void {
    this.#received += text
    if (this.#length === undefined) {
      const split = this.#received.indexOf('\r\n\r\n')
      if (split < 0) return
      this.#length = split + 4 + Number(/content-length: (\d+)/i.exec(this.#received.slice(0, split))?.[1] ?? Infinity)
    }
    if (this.#length === Infinity ? this.#received.endsWith(lastChunk) : this.#received.length >= this.#length)
      this.#answer?.resolve(this.#received)
  }

  send(request: Buffer): Promise<string> {
    const answer = Promise.withResolvers<string>()
    this.#answer = answer
    this.#received = ''
    this.#length = undefined
    this.#socket.write(request, (error) => error && answer.reject(error))
    return answer.promise
  }
}
