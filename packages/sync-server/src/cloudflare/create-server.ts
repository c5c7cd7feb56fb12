import { checkOption, type Model, systemRuntime } from '@ledgerline/shared'
import type { Hono } from 'hono'
import { attachWebSocket, type Host, isHandshake } from '../http/host.ts'
import { createRoutes } from '../http/routes.ts'
import { Capacity } from '../operation/capacity.ts'
import { readOptions, type ServerOptions } from '../options.ts'
import { createSpace, type ServerSpace, type SpaceOptions } from '../server-space.ts'
import { objectSpaces } from './object-spaces.ts'
import { type ObjectNamespace, type ObjectState, socketPair } from './platform.ts'
import { SpaceObject } from './space-object.ts'

export interface CloudflareServerOptions<Of extends Model = Model> extends ServerOptions<Of> {
  /** The binding of the class that you export from `SpaceObject`. It must use SQLite storage. */
  readonly namespace: ObjectNamespace
}

/** A Hono app. Export it as the Worker's default, or mount it in one that is. */
export interface CloudflareServer<Of extends Model = Model> extends Hono {
  /** The Durable Object class. Export a subclass under the name that the binding gives. */
  readonly SpaceObject: new (
    state: object,
    env: unknown,
  ) => {
    fetch(request: Request): Promise<Response>
    /** What Wrangler's generated types look for. */
    readonly __DURABLE_OBJECT_BRAND: never
  }
  space(name?: string, options?: SpaceOptions): ServerSpace<Of>
}

/** The Worker holds the client's socket, so that its first message is authenticated before any object is touched. */
const upgrade: Host['upgrade'] = (open) => {
  const [socket, response] = socketPair()
  socket.accept()
  attachWebSocket(socket, open, async () => {})
  socket.addEventListener('close', () => socket.readyState === socket.CLOSING && socket.close())
  return response
}

/** Makes a sync server for Cloudflare Workers, with one SQLite Durable Object for each space. */
export function createSyncServer<Of extends Model = Model>(options: CloudflareServerOptions<Of>): CloudflareServer<Of> {
  const config = readOptions(options, systemRuntime, ['namespace'])
  checkOption(
    typeof options.namespace?.getByName === 'function',
    'namespace must be a Durable Object binding, such as env.SPACES',
  )
  const spaces = objectSpaces(options.namespace)
  // The platform bounds each isolate, and may end a request without running the code that would count it out.
  const unbounded = new Capacity(Infinity, 'requests')
  const app = createRoutes(
    { ...config, spaces, listeners: unbounded, strangers: unbounded, bodyBytes: unbounded },
    { serveMetrics: false, compress: false, hostFor: (request) => (isHandshake(request) ? { upgrade } : {}) },
  )
  const space: CloudflareServer<Of>['space'] = (name, { actor } = {}) => createSpace(spaces, config, name, actor)
  class Space extends SpaceObject {
    declare readonly __DURABLE_OBJECT_BRAND: never

    constructor(state: object) {
      super(state as ObjectState, config)
    }
  }
  return Object.assign(app, { space, SpaceObject: Space })
}
