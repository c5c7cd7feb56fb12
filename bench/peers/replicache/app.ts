// The client holds every event and the todos. The variant `state` syncs the todos alone, as most Replicache apps do.
import type { ReadTransaction, WriteTransaction } from 'replicache'
// The class that `Replicache` wraps. Only it has `persist`.
import { ReplicacheImpl } from 'replicache/impl'
import { evolve, type FoldedTodo, idOf, type TodoEvent, totalOf } from '../../harness/events.ts'

const readTodos = (tx: ReadTransaction): Promise<FoldedTodo[]> =>
  tx.scan<FoldedTodo>({ prefix: 'todo/' }).values().toArray()

async function append(tx: WriteTransaction, event: TodoEvent): Promise<void> {
  if (VARIANT !== 'state') await tx.set(`event/${idOf(event)}`, event)
  await tx.set(`todo/${event.key}`, evolve(await tx.get<FoldedTodo>(`todo/${event.key}`), event))
}

bench.start(async ({ url, space }) => {
  const replicache = new ReplicacheImpl({
    name: space,
    pushURL: `${url}/push?space=${space}`,
    pullURL: `${url}/pull?space=${space}`,
    mutators: { append },
  })
  // Two persists may not overlap, so those of the harness queue with the scheduled ones.
  const persist = replicache.persist.bind(replicache)
  let persisted = Promise.resolve()
  replicache.persist = () => {
    persisted = persisted.then(persist, persist)
    return persisted
  }

  let source: EventSource | undefined
  const listen = (): void => {
    source?.close()
    source = new EventSource(`${url}/stream?space=${space}`)
    source.onmessage = () => replicache.pull().catch(() => {})
  }
  listen()
  addEventListener('online', () => {
    listen()
    replicache
      .push({ now: true })
      .then(() => replicache.pull({ now: true }))
      .catch(() => {})
  })

  return {
    append: (event) => replicache.mutate.append(event),
    state: () => replicache.query(readTodos),
    watch: (onTotal) => replicache.subscribe(async (tx) => totalOf(await readTodos(tx)), onTotal),
    // Left alone, Replicache does this later, when the page is idle.
    stored: () => replicache.persist(),
  }
})
