// The real engine and the real server in one process, on virtual time, with a network that a test can bend.
import { onTestFinished } from 'vitest'
import { model as bank } from '../../shared/test/bank.ts'
import { createServerOn } from '../../sync-server/src/create-server.ts'
import { routeHandshake } from '../../sync-server/src/http/host.ts'
import { memory as serverMemory } from '../../sync-server/src/storage/memory.ts'
import { openStoreOn } from '../src/page/open-store.ts'
import { memory } from '../src/storage/memory.ts'
import { createClock } from './clock.ts'

export const never = () => new Promise(() => {})

function connectSocket(world, device, url) {
  if (device.sockets === 'blocked') throw new Error('no WebSocket')
  let session
  const socket = {
    send: (text) => queueMicrotask(() => device.sockets !== 'silent' && session?.onMessage(text)),
    close: () => session?.onClose(),
  }
  const serverEnd = {
    send: async (data) => void (device.sockets === 'open' && socket.onmessage({ data })),
    close: () => socket.onclose(),
  }
  const app = {
    fetch(request, env) {
      const forward = () => world.server.request(request, undefined, env)
      return request.method === 'POST' ? device.socketProxy(forward) : forward()
    },
  }
  void routeHandshake(app, new Request(url.replace('ws', 'http')), {}, !!device.socketProxy).then((open) => {
    if (typeof open !== 'function') return socket.onclose()
    session = open(serverEnd)
    socket.onopen()
  })
  return socket
}

/** Storage in memory whose saved caches a test can reach, and whose reads it can fail. */
function createDisk() {
  const inner = memory()
  const disk = {
    buckets: new Map(),
    failReads: false,
    async open(...args) {
      const store = await inner.open(...args)
      if (Object.hasOwn(store, 'readStates')) return store
      const commit = store.commit.bind(store)
      return Object.assign(store, {
        async readStates(names) {
          if (disk.failReads) throw new Error('the disk failed')
          return names.map((name) => disk.buckets.get(name))
        },
        async commit(change) {
          await commit(change)
          if (change.clearStates) disk.buckets.clear()
          for (const entry of change.states ?? []) disk.buckets.set(...entry)
        },
      })
    },
  }
  return disk
}

async function createDevice(world, user, options) {
  const disk = createDisk()
  const device = {
    disk,
    storage: disk,
    /** Closes the store, and puts each saved bucket through `spoil(name, text)`. */
    async damage(spoil) {
      await device.store.close()
      for (const [name, text] of disk.buckets) if (text !== undefined) disk.buckets.set(name, spoil(name, text))
    },
    /** 'open', 'blocked' or 'silent'. */
    sockets: 'open',
    /** Stands between the device and the server: `(request, forward) => Response`. */
    proxy: undefined,
    /** If set, sockets carry pushes, and it stands in their way: `(forward) => Response`. */
    socketProxy: undefined,
    requests: [],
    pushes: () => device.requests.filter(({ route }) => route === 'push').map(({ body }) => body.appends),
    run: (command, input, key = 'a') => device.store.execute('account', key, command, input),
    balance: async (key = 'a') => (await device.store.get('account', key)).state.balance,
    status: () => device.store.status(),
    /** Goes online until the outbox is empty. */
    async sync() {
      await device.store.resume()
      await world.clock.until(device.store.sync())
    },
    async syncAndPause() {
      await device.sync()
      await device.store.pause()
    },
    async reopen({ runtime, sync, ...changes } = {}) {
      await device.store?.close()
      const settings = { model: bank, storage: device.storage, user, ...changes }
      const platform = { network, runtime: { ...world.clock.runtime, ...runtime } }
      device.store = await openStoreOn(platform, {
        ...settings,
        sync: { url: 'http://sync.localhost', paused: true, ...sync },
      })
    },
  }
  const network = {
    async fetch(url, { method, headers, body, signal }) {
      const { pathname, searchParams } = new URL(url)
      const route = searchParams.has('wait') ? 'poll' : pathname.split('/').at(-1)
      const request = { route, url, headers, body: body && JSON.parse(body), bytes: body?.length ?? 0 }
      device.requests.push(request)
      const forward = async (to = url) =>
        world.server.request(to, { method, headers, body, ...(route === 'poll' && { signal }) })
      return (await device.proxy?.(request, forward)) ?? forward()
    },
    openSocket: (url) => connectSocket(world, device, url),
  }
  await device.reopen(options)
  return device
}

export function createWorld({ seed, ...serverOptions } = {}) {
  const devices = []
  const world = {
    clock: createClock(seed),
    /** Starts a server, by default on the same storage as the last. */
    async restart({ storage = world.storage, ...options } = {}) {
      const old = world.server
      world.storage = storage
      world.server = createServerOn(world.clock.runtime, {
        storage,
        allowAnonymous: true,
        ...serverOptions,
        ...options,
      })
      await old?.close()
    },
    /** It starts paused. */
    async device(user, options) {
      const device = await createDevice(world, user, options)
      devices.push(device)
      return device
    },
    /** Two paused devices that both know account `a`, with 100 in it. */
    async pair() {
      const [north, south] = [await world.device('north'), await world.device('south')]
      await north.run('deposit', { amount: 100 })
      for (const device of [north, south]) {
        await device.syncAndPause()
        device.requests.length = 0
      }
      return [north, south]
    },
    async push(body) {
      return (
        await world.server.request('/v1/spaces/default/push', { method: 'POST', body: JSON.stringify(body) })
      ).json()
    },
    async log() {
      const pages = [{ more: true, cursor: '', events: [] }]
      while (pages.at(-1).more)
        pages.push(await (await world.server.request(`/v1/spaces/default/pull?cursor=${pages.at(-1).cursor}`)).json())
      return pages.flatMap((page) => page.events)
    },
    story: async () =>
      (await world.log()).map(({ actor, event, data }) => `${actor} ${event} ${data.amount ?? data.name ?? data}`),
    async close() {
      for (const device of devices) await device.store.close()
      await world.server.close()
    },
  }
  void world.restart({ storage: serverMemory() })
  onTestFinished(world.close)
  return world
}

export { serverMemory }

export const servers = [
  ['a server with the model', { model: bank }],
  ['a server with no model', {}],
]
