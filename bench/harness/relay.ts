import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'
import { Transform } from 'node:stream'
import { now } from './time.ts'

export interface Link {
  readonly bitsPerSecond: number
  readonly roundTripMs: number
}

/** What a slow link takes in before it pushes back on the sender. It also keeps the rate when a timer is late. */
const maxQueuedMs = 200
const packetBytes = 8192

export async function listenOnLoopback(server: Server): Promise<string> {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** One direction of a link. Its connections share its rate, and each pays `setUpMs` before its first byte. */
function direction({ bitsPerSecond, roundTripMs }: Link, setUpMs: number): () => Transform {
  let freeAtMs = 0
  const until = (atMs: number): Promise<void> | undefined =>
    atMs > now() ? new Promise((resolve) => setTimeout(resolve, Math.ceil(atMs - now()))) : undefined
  return () => {
    const openAtMs = now() + setUpMs
    let delivered = Promise.resolve()
    return new Transform({
      async transform(chunk: Buffer, _, done) {
        await until(openAtMs)
        for (let at = 0; at < chunk.length; at += packetBytes) {
          const packet = chunk.subarray(at, at + packetBytes)
          freeAtMs = Math.max(freeAtMs, now()) + (packet.length * 8000) / bitsPerSecond
          const arrivalMs = freeAtMs + roundTripMs / 2
          delivered = delivered.then(() => until(arrivalMs)).then(() => void this.push(packet))
          await until(freeAtMs - maxQueuedMs)
        }
        done()
      },
      flush: (done) => void delivered.then(() => done()),
    })
  }
}

/** A TCP relay between one device and its server. Cutting it takes workers and WebSockets offline too. */
export class Relay {
  url = ''
  bytesDown = 0
  bytesUp = 0
  /** Since it last went online. */
  firstConnectionAtMs: number | undefined
  readonly #sockets = new Set<Socket>()
  readonly #server = createServer({ noDelay: true })
  #online = true

  async start(targetUrl: string, link?: Link): Promise<this> {
    const [up, down] = link ? [direction(link, link.roundTripMs), direction(link, 0)] : []
    this.#server.on('connection', (device) => {
      if (!this.#online) return void device.destroy()
      this.firstConnectionAtMs ??= now()
      const server = connect({ host: '127.0.0.1', port: Number(new URL(targetUrl).port), noDelay: true })
      this.#join(device, server, 'bytesUp', up?.())
      this.#join(server, device, 'bytesDown', down?.())
    })
    this.url = await listenOnLoopback(this.#server)
    return this
  }

  #join(from: Socket, to: Socket, counter: 'bytesUp' | 'bytesDown', delay?: Transform): void {
    this.#sockets.add(from)
    from.on('error', () => to.destroy()).on('close', () => this.#sockets.delete(from))
    from.on('data', (chunk) => {
      this[counter] += chunk.length
    })
    ;(delay ? from.pipe(delay) : from).pipe(to)
  }

  setOnline(online: boolean): void {
    this.#online = online
    this.firstConnectionAtMs = undefined
    if (!online) for (const socket of this.#sockets) socket.destroy()
  }

  [Symbol.dispose](): void {
    this.setOnline(false)
    this.#server.close()
  }
}
