import {
  checkOption,
  type EntityName,
  type EntityView,
  getCall,
  LedgerlineError,
  type ListOptions,
  listCall,
  type Model,
  type ProjectionName,
  quote,
  type RowOf,
  type RowOptions,
  type RowView,
  rowsCall,
  type StateOf,
} from '@ledgerline/shared'
import type { Store } from '../page/store.ts'
import type { Conflict, Status } from '../results.ts'
import { type Live, liveValue, type Watch } from './live-value.ts'

/** A store's watchers as live values. Equal arguments give the same object, and so share one watcher. */
export interface LiveQueries<Of extends Model> {
  entity<Name extends EntityName<Of>>(entity: Name, entityKey: string): Live<EntityView<StateOf<Of, Name>>>
  list<Name extends EntityName<Of>>(
    entity: Name,
    options?: ListOptions<StateOf<Of, Name>>,
  ): Live<readonly EntityView<StateOf<Of, Name>>[]>
  rows<Name extends ProjectionName<Of>>(
    projection: Name,
    options?: RowOptions<RowOf<Of, Name>>,
  ): Live<readonly RowView<RowOf<Of, Name>>[]>
  conflicts(): Live<readonly Conflict[]>
  /** The whole status changes with every event. One field changes only when it does. */
  status(): Live<Status>
  status<Field extends keyof Status>(field: Field): Live<Status[Field]>
}

function queriesOf(store: Store): LiveQueries<Model> {
  // Held weakly, so that asking for a live value, as a render does, leaves nothing to clean up.
  const known = new Map<string, WeakRef<Live<unknown>>>()
  const collected = new FinalizationRegistry<string>((key) => known.get(key)?.deref() ?? known.delete(key))

  function shared<Value>(call: object, watch: Watch<Value>): Live<Value> {
    // Not canonical JSON: the order of the fields in `orderBy` matters.
    const key = JSON.stringify(call)
    const found = known.get(key)?.deref()
    if (found) return found as Live<Value>
    const made = liveValue(watch)
    known.set(key, new WeakRef(made))
    collected.register(made, key)
    return made
  }

  // A watcher may start long after, so it takes the call's copy of the options, which nobody can have changed.
  const optionsOf = (call: object): ListOptions<unknown> => (call as { options: ListOptions<unknown> }).options

  return {
    entity: (entity, entityKey) => shared(getCall(entity, entityKey), (...to) => store.watch(entity, entityKey, ...to)),
    list(entity, options) {
      const call = listCall(entity, options)
      return shared(call, (...to) => store.watchList(entity, optionsOf(call), ...to))
    },
    rows(projection, options) {
      const call = rowsCall(projection, options)
      return shared(call, (...to) => store.watchRows(projection, optionsOf(call), ...to))
    },
    conflicts: () => shared({ kind: 'conflicts' }, (...to) => store.conflicts.watch(...to)),
    status: (field?: keyof Status) =>
      shared<never>({ kind: 'status', field }, (listener, onError) =>
        store.watchStatus((status) => {
          if (field === undefined) listener(status as never)
          else if (Object.hasOwn(status, field)) listener(status[field] as never)
          else onError(new LedgerlineError('invalid-options', `${quote(String(field))} is not a field of the status.`))
        }, onError),
      ),
  }
}

const byStore = /* @__PURE__ */ new WeakMap<object, unknown>()

/** The store's watchers for any framework: Svelte takes them as stores, and the React hooks are built on them. */
export function live<Of extends Model>(store: Store<Of>): LiveQueries<Of> {
  checkOption(typeof store?.watch === 'function', 'live takes an open store. Await openStore first')
  if (!byStore.has(store)) byStore.set(store, queriesOf(store as unknown as Store))
  return byStore.get(store) as LiveQueries<Of>
}
