import { makePersistedAdapter } from '@livestore/adapter-web'
import sharedWorker from '@livestore/adapter-web/shared-worker?sharedworker'
import { createStorePromise, queryDb, Schema } from '@livestore/livestore'
import worker from './leader.worker.ts?worker'
import { events, schema, todos } from './schema.ts'

const backlogPollMs = 250

bench.start(async ({ url, space }) => {
  const store = await createStorePromise({
    schema,
    storeId: space,
    disableDevtools: true,
    syncPayload: { url: url.replace('http', 'ws') },
    adapter: makePersistedAdapter({ storage: { type: 'opfs' }, worker, sharedWorker }),
  })
  const total$ = queryDb({
    query: 'SELECT coalesce(sum(count), 0) total FROM todos',
    schema: Schema.Array(Schema.Struct({ total: Schema.Number })),
  })
  return {
    append: (event) => store.commit(events.todoSet(event)),
    state: () => store.query(todos.select()),
    watch: (onTotal) => store.subscribe(total$, ([row]) => onTotal(row?.total ?? 0)),
    // LiveStore has no signal for "on disk", so this asks its leader worker until that has every event.
    // The step's time-out bounds the loop.
    async stored() {
      for (;;) {
        const { session, leader } = await store._dev.syncStates()
        if (session.pending.length === 0 && leader.localHead.global >= session.localHead.global) return
        if (session.pending.length > 1) await new Promise((resolve) => setTimeout(resolve, backlogPollMs))
      }
    },
  }
})
