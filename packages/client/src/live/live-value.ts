import { type LedgerlineError, sameJson } from '@ledgerline/shared'

/** What a live value holds now. After a failure, `value` is the last one that it had, if any. */
export type LiveState<Value> =
  | { readonly status: 'loading'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'ready'; readonly value: Value; readonly error: undefined }
  | { readonly status: 'failed'; readonly value: Value | undefined; readonly error: LedgerlineError }

/** A watcher under the Svelte store contract. It runs while it has subscribers, and is `loading` without them. */
export interface Live<Value> {
  /** The same object until something changes. */
  readonly current: LiveState<Value>
  /** Calls `run` at once with `current`, and then with each change. Returns its unsubscribe. */
  readonly subscribe: (run: (state: LiveState<Value>) => void) => () => void
}

/** Starts one of a store's watchers. It never calls back before it has returned. */
export type Watch<Value> = (listener: (value: Value) => void, onError: (error: LedgerlineError) => void) => () => void

export const loading: LiveState<never> = { status: 'loading', value: undefined, error: undefined }

export function liveValue<Value>(watch: Watch<Value>): Live<Value> {
  // Boxed, so that one function can be subscribed twice.
  const subscribers = new Set<{ readonly run: (state: LiveState<Value>) => void }>()
  let stop: (() => void) | undefined

  function show(state: LiveState<Value>): void {
    live.current = state
    for (const subscriber of [...subscribers]) {
      try {
        if (subscribers.has(subscriber)) subscriber.run(state)
      } catch (thrown) {
        ;(globalThis.reportError ?? console.error)(thrown)
      }
    }
  }

  function onValue(value: Value): void {
    // Lists come only when they have changed, and comparing them would cost their whole length on each write.
    const isKnown = live.current.status === 'ready' && !Array.isArray(value) && sameJson(value, live.current.value)
    if (!isKnown) show({ status: 'ready', value, error: undefined })
  }

  function stopIfUnused(): void {
    if (subscribers.size > 0) return
    stop?.()
    stop = undefined
    live.current = loading
  }

  const live = {
    current: loading as LiveState<Value>,
    subscribe(run: (state: LiveState<Value>) => void): () => void {
      run(live.current)
      const subscriber = { run }
      subscribers.add(subscriber)
      stop ??= watch(onValue, (error) => show({ status: 'failed', value: live.current.value, error }))
      // Frameworks unsubscribe and subscribe again in one go, which must not start the query afresh.
      return () => void (subscribers.delete(subscriber) && queueMicrotask(stopIfUnused))
    },
  }
  return live
}
