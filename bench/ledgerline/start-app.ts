import { openStore, type Store } from 'ledgerline/client'
import { totalOf } from '../harness/events.ts'
import type { App } from '../harness/page.ts'
import type { TodoModel } from './todo-model.ts'

export interface LedgerlineApp extends App {
  readonly store: Store<TodoModel>
}

export function startApp(worker: () => Worker): void {
  bench.start(async ({ url, space, only }): Promise<LedgerlineApp> => {
    const store = await openStore<TodoModel>({ worker, space, sync: { url } })
    return {
      store,
      append: (event) => store.execute('todo', event.key, 'set', event),
      state: async () => (only ? [await store.get('todo', only)] : await store.list('todo')).map(({ state }) => state),
      watch: (onTotal) =>
        only
          ? store.watchStatus(({ sequence }) => onTotal(sequence))
          : store.watchList('todo', {}, (views) => onTotal(totalOf(views.map(({ state }) => state)))),
      // Writes resolve, and queries change, only after the IndexedDB commit.
      stored() {},
    }
  })
}
