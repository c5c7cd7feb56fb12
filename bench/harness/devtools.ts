import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { WebSocket } from 'ws'
import type { Scope } from './scope.ts'

/** Calls a method of the DevTools protocol on one thread. */
export type Thread = <Result = unknown>(method: string, params?: object) => Promise<Result>

interface Message {
  readonly id?: number
  readonly result?: unknown
  readonly error?: { message: string }
  readonly method?: string
  readonly params: { sessionId: string; targetInfo: { type: string } }
}

/** A DevTools connection. Playwright's own cannot reach a worker, nor a Node process. */
export class DevTools {
  /** The page's running workers, by session. */
  readonly workers = new Map<string, Thread>()
  /** A new worker runs once this has resolved. */
  onWorker: (worker: Thread) => Promise<void> | undefined = () => undefined
  readonly root: Thread = this.#thread()
  readonly #socket: WebSocket
  readonly #calls = new Map<number, { session?: string } & PromiseWithResolvers<unknown>>()
  #lastId = 0

  static async connect(scope: Scope, url: string): Promise<DevTools> {
    const socket = scope.adopt(new WebSocket(url), (open) => open.terminate())
    await once(socket, 'open')
    return new DevTools(socket)
  }

  /** Connects to the browser that runs on a profile, and follows the workers of its page. */
  static async ofBrowser(scope: Scope, profile: string): Promise<DevTools> {
    const [port, path] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n')
    const tools = await DevTools.connect(scope, `ws://127.0.0.1:${port}${path}`)
    const { targetInfos } = await tools.root<{ targetInfos: { type: string; targetId: string }[] }>('Target.getTargets')
    const targetId = targetInfos.find(({ type }) => type === 'page')?.targetId
    const { sessionId } = await tools.root<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true })
    await tools.#thread(sessionId)('Target.setAutoAttach', {
      autoAttach: true,
      waitForDebuggerOnStart: true,
      flatten: true,
    })
    return tools
  }

  private constructor(socket: WebSocket) {
    this.#socket = socket
    socket.on('message', (data) => this.#receive(JSON.parse(String(data))))
    socket.on('error', () => socket.terminate())
    socket.on('close', () => {
      this.workers.clear()
      for (const { reject } of this.#calls.values()) reject(new Error('The DevTools connection has closed.'))
    })
  }

  #thread(session?: string): Thread {
    return <Result>(method: string, params = {}) => {
      const call = { session, ...Promise.withResolvers<unknown>() }
      this.#calls.set(++this.#lastId, call)
      const text = JSON.stringify({ id: this.#lastId, sessionId: session, method, params })
      this.#socket.send(text, (error) => error && call.reject(error))
      return call.promise as Promise<Result>
    }
  }

  #receive({ id = 0, result, error, method, params }: Message): void {
    if (error) this.#calls.get(id)?.reject(new Error(`DevTools: ${error.message}`))
    else this.#calls.get(id)?.resolve(result)
    this.#calls.delete(id)
    if (method === 'Target.attachedToTarget' && params.targetInfo.type === 'worker') {
      const worker = this.#thread(params.sessionId)
      this.workers.set(params.sessionId, worker)
      Promise.resolve(this.onWorker(worker))
        .then(() => worker('Runtime.runIfWaitingForDebugger'))
        .catch((thrown) => console.error(`A worker could not be inspected: ${thrown}`))
    } else if (method === 'Target.detachedFromTarget') {
      this.workers.delete(params.sessionId)
      for (const { session, reject } of this.#calls.values())
        if (session === params.sessionId) reject(new Error('The worker has ended.'))
    }
  }
}
