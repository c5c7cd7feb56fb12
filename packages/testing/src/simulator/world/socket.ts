import { livePong } from '@ledgerline/shared'
import type { LiveSocket } from '../../../../client/src/sync/transport.ts'
import type { LiveSession, LiveSocket as ServerEnd } from '../../../../sync-server/src/http/host.ts'
import type { Life } from './clock.ts'
import type { Connection } from './connection.ts'
import { ask } from './exchange.ts'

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
  const { life, app } = connection.pickProcess()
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
  const socket: DeviceEnd = {
    send: (text) => passes() && later(() => life.alive && session?.onMessage(text)),
    close,
  }
  const serverEnd: ServerEnd = {
    async send(data) {
      if (!passes()) return
      const arrive = (): unknown => tab.alive && socket.onmessage?.({ data })
      if (data === livePong) return void later(arrive)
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
  life.onEnd(close)
  tab.onEnd(close)
  later(() => passes() && ask(app, { url: url.replace('ws', 'http') }, { upgrade }).catch(scene.verdict.onThrown))
  return socket as unknown as LiveSocket
}
