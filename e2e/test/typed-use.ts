// Compiled, never run. Each @ts-expect-error fails the compilation if its line is accepted.
import { defineCommand, defineEntity, defineModel, defineProjection, reject, type StateOf } from 'ledgerline'
import { memory, openStore } from 'ledgerline/client'
import { listen, sqlite } from 'ledgerline/node'
import { createSyncServer } from 'ledgerline/server'
import { webhook } from 'ledgerline/webhooks'
import { z } from 'zod'

const Count = z.object({ count: z.number() })

const shelf = defineEntity({
  initial: () => ({ count: 0, status: 'open' as 'open' | 'closed' }),
  events: {
    added: { data: Count, evolve: (state, { count }) => ({ ...state, count: state.count + count }) },
    closed: { evolve: (state) => ({ ...state, status: 'closed' }) },
    // @ts-expect-error: not one of the state's values
    lost: { evolve: (state) => ({ ...state, status: 'lost' }) },
  },
  commands: {
    add: { input: z.string().transform(Number), decide: (count) => [{ event: 'added', data: { count } }] },
    close: { decide: (_, { state }) => (state.count > 0 ? reject('not-empty') : [{ event: 'closed' }]) },
    // @ts-expect-error: no such event
    misnamed: { input: Count, decide: (data) => [{ event: 'addded', data }] },
    // @ts-expect-error: wrong payload
    mistyped: { decide: () => [{ event: 'added', data: { count: 'one' } }] },
  },
})

const merge = defineCommand({
  input: z.object({ from: z.string(), to: z.string() }),
  entities: ({ from, to }) => ({ from: { entity: shelf, key: from }, to: { entity: shelf, key: to } }),
  decide: (_, { state }) => ({
    from: [{ event: 'closed' }],
    to: [{ event: 'added', data: { count: state.from.count } }],
  }),
})

const stock = defineProjection({
  entities: { shelf },
  withStates: true,
  initial: (): { kind: 'open'; count: number } | { kind: 'closed' } => ({ kind: 'closed' }),
  indexes: ['count'],
  project: ({ entityKey, after }, rows) => rows.update(entityKey, () => ({ kind: 'open', count: after.count })),
})
// @ts-expect-error: states come only when asked for
defineProjection({ entities: { shelf }, initial: () => 0, project: (event, rows) => rows.set('a', event.after.count) })
// @ts-expect-error: a handler is synchronous
defineProjection({ entities: { shelf }, initial: () => 0, project: async () => {} })

const model = defineModel({ entities: { shelf }, commands: { merge }, projections: { stock } })
const consumers = { hook: webhook({ url: 'https://hooks.test', secret: 'whsec_', filter: { entity: 'shelf' } }) }
const server = createSyncServer({ model, storage: sqlite('app.db'), allowAnonymous: true, consumers })
await listen(server)
export const added: number = (await server.space().events({ event: 'added' })).events[0].data.count
// @ts-expect-error: not every event has a count
export const any: number = (await server.space().events()).events[0].data.count
const store = await openStore({ model, storage: memory() })

await store.execute('shelf', 'a', 'add', '3', { appendKey: 'k' })
await store.execute('shelf', 'a', 'close')
await store.execute('merge', { from: 'a', to: 'b' })
await store.append('shelf', 'a', [{ event: 'closed' }], { expect: { version: 1 } })
await store.list('shelf', { where: { status: 'open', count: { gt: 1 } }, orderBy: { count: 'desc' } })
export const state: StateOf<typeof model, 'shelf'> = (await store.get('shelf', 'a')).state

// @ts-expect-error: the state is typed, not any
export const wrong: string = state.count
// @ts-expect-error: no such entity
await store.get('shelves', 'a')
// @ts-expect-error: no such command
await store.execute('shelf', 'a', 'open')
// @ts-expect-error: input is what the schema takes, not what it gives
await store.execute('shelf', 'a', 'add', 3)
// @ts-expect-error: input is missing
await store.execute('merge')
// @ts-expect-error: wrong payload
await store.append('shelf', 'a', [{ event: 'added', data: {} }], { expect: 'any' })
// @ts-expect-error: no such field
await store.list('shelf', { orderBy: 'size' })
// @ts-expect-error: a device's storage is not a server's
createSyncServer({ storage: memory(), allowAnonymous: true })
export const kind: 'open' | 'closed' = (await store.rows('stock', { orderBy: 'count' }))[0].value.kind
export const sequence: number = (await store.confirmed.events()).events[0].sequence
// @ts-expect-error: a pending event has no sequence
export const unsure: number = (await store.events()).events[0].sequence
// @ts-expect-error: no such event
await store.events({ event: 'addded' })
// @ts-expect-error: no such projection
await store.rows('stocks')
