import { useCallback, useSyncExternalStore } from 'react'
import { type Live, type LiveState, loading } from '../live/live-value.ts'
import { subscribeMounted } from './leases.ts'

/** Follows a live value, and neither suspends nor throws. It is `loading` on a server, and while hydrating. */
export function useLive<Value>(live: Live<Value>): LiveState<Value> {
  return useSyncExternalStore(
    useCallback((onChange) => subscribeMounted(live, onChange), [live]),
    () => live.current,
    () => loading,
  )
}
