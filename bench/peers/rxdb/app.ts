// A pipeline keeps the todos in a stored collection. The variant `fold` folds the events in memory instead.
import {
  addRxPlugin,
  createRxDatabase,
  type RxCollection,
  type RxCollectionCreator,
  type RxReplicationPullStreamItem,
} from 'rxdb/plugins/core'
import { RxDBLeaderElectionPlugin } from 'rxdb/plugins/leader-election'
import { RxDBPipelinePlugin } from 'rxdb/plugins/pipeline'
import { replicateRxCollection } from 'rxdb/plugins/replication'
import { getRxStorageDexie } from 'rxdb/plugins/storage-dexie'
import { BehaviorSubject, map, type Observable, Subject } from 'rxjs'
import { evolve, type FoldedTodo, idOf, type TodoEvent, totalOf } from '../../harness/events.ts'
import type { App } from '../../harness/page.ts'

type StoredEvent = TodoEvent & { id: string }
type Checkpoint = { seq: number }
type Derived = { state: App['state']; total$: Observable<number> }

const batchSize = 5000
const id = { type: 'string', maxLength: 16 }
const [string, number, boolean] = [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }]

function collection(primaryKey: string, properties: Record<string, { type: string }>): RxCollectionCreator {
  return { schema: { version: 0, type: 'object', primaryKey, properties, required: Object.keys(properties) } }
}

async function deriveByPipeline(events: RxCollection<StoredEvent>): Promise<Derived> {
  // The pipeline needs the election before replication would add it.
  addRxPlugin(RxDBLeaderElectionPlugin)
  addRxPlugin(RxDBPipelinePlugin)
  const added = await events.database.addCollections({
    todos: collection('key', { key: id, title: string, done: boolean, n: number, count: number }),
  })
  const todos: RxCollection<FoldedTodo> = added.todos
  await events.addPipeline({
    identifier: 'todos',
    destination: todos,
    batchSize,
    async handler(batch) {
      const found = await todos.findByIds([...new Set(batch.map(({ key }) => key))]).exec()
      const next = new Map<string, FoldedTodo>()
      for (const event of batch)
        next.set(event.key, evolve(next.get(event.key) ?? found.get(event.key)?.toJSON(), event))
      await todos.bulkUpsert([...next.values()])
    },
  })
  return {
    state: async () => (await todos.find().exec()).map((todo) => todo.toJSON()),
    total$: todos.find().$.pipe(map(totalOf)),
  }
}

async function deriveByFold(events: RxCollection<StoredEvent>): Promise<Derived> {
  const todos = new Map<string, FoldedTodo>()
  const total$ = new BehaviorSubject(0)
  const fold = (batch: readonly TodoEvent[]): void => {
    for (const event of batch) todos.set(event.key, evolve(todos.get(event.key), event))
    total$.next(total$.value + batch.length)
  }
  fold((await events.find().exec()).map((event) => event.toJSON()))
  events.eventBulks$.subscribe((bulk) =>
    fold(bulk.events.filter(({ operation }) => operation === 'INSERT').map(({ documentData }) => documentData)),
  )
  return { state: () => [...todos.values()], total$ }
}

bench.start(async ({ url, space }) => {
  const database = await createRxDatabase({ name: space, storage: getRxStorageDexie() })
  const added = await database.addCollections({
    events: collection('id', { id, entity: string, key: string, title: string, done: boolean, by: string, n: number }),
  })
  const events: RxCollection<StoredEvent> = added.events
  const { state, total$ } = await (VARIANT === 'fold' ? deriveByFold(events) : deriveByPipeline(events))

  const post = async <Answer>(route: string, body: unknown): Promise<Answer> =>
    (await fetch(`${url}/${route}?space=${space}`, { method: 'POST', body: JSON.stringify(body) })).json()
  const stream$ = new Subject<RxReplicationPullStreamItem<StoredEvent, Checkpoint>>()
  let source: EventSource | undefined
  const listen = (): void => {
    source?.close()
    source = new EventSource(`${url}/stream?space=${space}`)
    source.onopen = () => stream$.next('RESYNC')
    source.onmessage = ({ data }) => stream$.next(JSON.parse(data))
  }
  listen()
  addEventListener('online', listen)
  replicateRxCollection<StoredEvent, Checkpoint>({
    collection: events,
    replicationIdentifier: 'bench',
    pull: { batchSize, stream$, handler: (checkpoint, limit) => post('pull', { seq: checkpoint?.seq ?? 0, limit }) },
    push: { batchSize, handler: (rows) => post('push', rows) },
  })

  return {
    append: (event) => events.insert({ id: idOf(event), ...event }),
    state,
    watch(onTotal) {
      const subscription = total$.subscribe(onTotal)
      return () => subscription.unsubscribe()
    },
    // Writes resolve, and queries change, only after the IndexedDB commit.
    stored() {},
  }
})
