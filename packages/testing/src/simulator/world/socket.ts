import { liveAnswer, livePong, livePush } from '@ledgerline/shared'
import type { LiveSocket } from '../../../../client/src/sync/transport.ts'
import type { LiveSession, RelayPush, LiveSocket as ServerEnd } from '../../../../sync-server/src/http/host.ts'
import type { MessageFault } from '../story.ts'
import { type Life, never } from './clock.ts'
import type { Connection } from './connection.ts'
import { type Asked, ask } from './exchange.ts'

type Leg = MessageFault['leg']

interface DeviceEnd {
  onopen?(): void
  onmessage?(message: { data: string }): void
  onclose?(): void
  send(text: string): void
  close(): void
}

/** A WebSocket from a tab to one of the server's processes. */
export function openSocket(connection: Connection, tab: Life, url: string): LiveSocket {
  const { scene, latencyMs } = connection
  const process = connection.pickProcess()
  const { life, app } = process
  const httpUrl = url.replace('ws', 'http')
  const pushOf = (body: string): Asked => ({ url: httpUrl.replace(/live$/, 'push'), body })
  let session: LiveSession | undefined
  let isOpen = true
  // A stream has no gaps: once it has swallowed a message, it delivers no more.
  let isMute = false
  const vanish = (): void => {
    isMute = true
  }
  const later = (act: () => void): unknown => scene.clock.after(latencyMs, act)
  const close = (): void => {
    if (!isOpen) return
    isOpen = false
    const isHeard = connection.state !== 'silent'
    later(() => {
      if (life.alive) session?.onClose()
      if (tab.alive && isHeard) socket.onclose?.()
    })
  }
  const passes = (): boolean => {
    if (connection.state === 'offline' || connection.blocksSockets) close()
    if (connection.state === 'silent') vanish()
    return isOpen && !isMute
  }
  const underWay: Record<Leg, { hasArrived: boolean; deliver(): void }[]> = { request: [], answer: [] }
  /** A socket delivers pushes and their answers in order, and once. A second copy comes from the device, over HTTP. */
  const carryInOrder = (leg: Leg, deliver: () => void): void => {
    const [queue, message] = [underWay[leg], { hasArrived: false, deliver }]
    const arrive = (): void => {
      message.hasArrived = true
      while (queue[0]?.hasArrived) queue.shift()?.deliver()
    }
    queue.push(message)
    connection.carry({ route: 'push', leg, arrive, fail: close, vanish })
  }
  const socket: DeviceEnd = {
    send(text) {
      const isPush = text.startsWith(`${livePush} `)
      if (isPush) {
        const body = text.slice(text.indexOf('\n') + 1)
        connection.socketPush = { body, restores: scene.log.restores }
        connection.check.onPush(pushOf(body))
      }
      if (!passes()) return
      const arrive = (): unknown => life.alive && session?.onMessage(text)
      if (isPush) carryInOrder('request', arrive)
      else later(arrive)
    },
    close,
  }
  const serverEnd: ServerEnd = {
    async send(data) {
      if (!passes()) return
      const arrive = (): unknown => tab.alive && socket.onmessage?.({ data })
      if (data === livePong || data === livePush) return void later(arrive)
      if (data.startsWith(liveAnswer)) return carryInOrder('answer', arrive)
      connection.check.onLivePage(data)
      connection.carry({ route: 'live', leg: 'answer', arrive, fail: close, vanish })
    },
    close,
  }
  const upgrade = (open: (end: ServerEnd) => LiveSession): Response => {
    session = open(serverEnd)
    later(() => tab.alive && isOpen && socket.onopen?.())
    return new Response()
  }
  const relayPush: RelayPush = async (_, body) => {
    scene.narrator.countPath('push over the socket')
    const answer = await connection.answerOf(process, pushOf(body)).catch(scene.verdict.onThrown)
    return answer ? ({ status: answer.status, text: async () => answer.text } as Response) : never()
  }
  const host = { upgrade, relayPush: scene.setup.socketPushes ? relayPush : undefined }
  life.onEnd(close)
  tab.onEnd(close)
  later(() => passes() && ask(app, { url: httpUrl }, host).catch(scene.verdict.onThrown))
  return socket as unknown as LiveSocket
}
