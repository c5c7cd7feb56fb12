// Opens real stores, and notes what the hooks do with them.
import { openStore } from 'ledgerline/client'

export const probe = {
  /** Who was opened and closed, in order. */
  lives: [],
  /** Each store's `getToken` param, by user. */
  tokens: {},
  started: 0,
  /** The first two arguments of each running watcher of data. */
  watching: new Set(),
  /** Entity keys whose first value is kept back, each with the function that lets it through. */
  delayed: new Map(),
  renders: [],
  refuse: false,
  store: undefined,
}

const worker = () => new Worker(new URL('./bank.worker.ts', import.meta.url), { type: 'module' })

export const openBank = (options) => openStore({ worker, ...options })

function observe(store, method) {
  const watch = store[method]
  store[method] = (name, which, listener, onError) => {
    const entry = [name, which]
    probe.started++
    probe.watching.add(entry)
    const deliver = (value) =>
      probe.delayed.has(which) ? probe.delayed.set(which, () => listener(value)) : listener(value)
    const stop = watch(name, which, deliver, onError)
    return () => {
      probe.watching.delete(entry)
      stop()
    }
  }
}

export async function openObserved({ user, getToken }) {
  if (probe.refuse) throw new Error('No room')
  const store = await openBank({ user })
  for (const method of ['watch', 'watchList', 'watchRows']) observe(store, method)
  const { close } = store
  store.close = () => {
    probe.lives.push(`close ${user}`)
    return close()
  }
  probe.lives.push(`open ${user}`)
  probe.tokens[user] = getToken
  probe.store = store
  return store
}
