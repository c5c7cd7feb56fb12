import {
  checkOption,
  type EntityName,
  type EntityView,
  type ListOptions,
  type Model,
  type ProjectionName,
  type RowOf,
  type RowOptions,
  type RowView,
  type StateOf,
} from '@ledgerline/shared'
import { createContext, type ReactNode, useContext } from 'react'
import { type LiveQueries, live } from '../live/live.ts'
import type { Live } from '../live/live-value.ts'
import type { Store } from '../page/store.ts'
import type { Conflict, Status } from '../results.ts'
import { holdForRender, useGate } from './leases.ts'
import type { Opened } from './session.ts'
import { createProvider, type StoreProviderProps } from './store-provider.ts'
import { useLive } from './use-live.ts'

/** The hooks that read suspend until they have a value, and throw a watcher's failure to an error boundary. */
export interface Hooks<Of extends Model, Params> {
  /** Opens the store when it mounts, and closes it when it unmounts. */
  readonly StoreProvider: (props: StoreProviderProps<Params>) => ReactNode
  /** For writes. It never causes a render on a change of data. */
  readonly useStore: () => Store<Of>
  readonly useEntity: <Name extends EntityName<Of>>(entity: Name, entityKey: string) => EntityView<StateOf<Of, Name>>
  /** An entity that has not changed stays the same object, so a row in `memo` skips the render. */
  readonly useList: <Name extends EntityName<Of>>(
    entity: Name,
    options?: ListOptions<StateOf<Of, Name>>,
  ) => readonly EntityView<StateOf<Of, Name>>[]
  readonly useRows: <Name extends ProjectionName<Of>>(
    projection: Name,
    options?: RowOptions<RowOf<Of, Name>>,
  ) => readonly RowView<RowOf<Of, Name>>[]
  readonly useConflicts: () => readonly Conflict[]
  /** Name a field to render only when that one changes. */
  readonly useStatus: { (): Status; <Field extends keyof Status>(field: Field): Status[Field] }
}

/** Makes a provider and its hooks, typed by the store that `open` gives. `open` gets the provider's `params`. */
export function createHooks<Of extends Model, Params extends object = object>(
  open: (params: Params) => Store<Of> | Promise<Store<Of>>,
): Hooks<Of, Params> {
  checkOption(typeof open === 'function', 'createHooks takes a function that opens the store')
  const context = createContext<Opened<Of> | undefined>(undefined)

  function useOpened(): Opened<Of> {
    const opened = useContext(context)
    checkOption(opened, "This hook must be called in a child of its own createHooks' StoreProvider")
    return opened
  }

  function useQuery<Value>(choose: (queries: LiveQueries<Of>) => Live<Value>): Value {
    const opened = useOpened()
    const query = choose(live(opened.store))
    // The provider reports the end of a store. What was read stays, and what was not waits for the next store.
    const isBeyondReach = opened.ended && query.current.value === undefined
    const gate = isBeyondReach ? opened.replaced : holdForRender(query)
    useGate(gate)
    const { status, value, error } = useLive(query)
    // When React replays a render it goes by the earlier gate, which may have opened because its lease ended.
    if (status === 'loading') throw gate
    if (error && !opened.ended) throw error
    return value as Value
  }

  return {
    StoreProvider: createProvider(open, context),
    useStore: () => useOpened().store,
    useEntity: (entity, entityKey) => useQuery((queries) => queries.entity(entity, entityKey)),
    useList: (entity, options) => useQuery((queries) => queries.list(entity, options)),
    useRows: (projection, options) => useQuery((queries) => queries.rows(projection, options)),
    useConflicts: () => useQuery((queries) => queries.conflicts()),
    useStatus: (field?: keyof Status) => useQuery((queries) => queries.status(field as keyof Status)) as never,
  }
}
