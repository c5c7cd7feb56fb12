import { asError, type LedgerlineError, type Model } from '@ledgerline/shared'
import type { Store } from '../page/store.ts'

export interface Opened<Of extends Model> {
  readonly store: Store<Of>
  /** Why the store ended. It is set before React hears that the store's watchers have failed. */
  ended?: LedgerlineError
  /** What a hook suspends on once the store has ended. One per store, so that React's hold on it ends too. */
  readonly replaced: Promise<void>
  readonly markReplaced: () => void
}

export interface SessionState<Of extends Model> {
  /** It stays after it has ended, until another takes its place. */
  readonly opened?: Opened<Of>
  readonly failure?: { readonly error: LedgerlineError; readonly reopen: () => void; readonly reopening: boolean }
}

/**
 * Keeps one store open, from when `previous` has resolved. It returns the function that ends the session, which
 * resolves once nothing of it is open. No state is shown after that function is called.
 */
export function startSession<Of extends Model>(
  open: () => Store<Of> | Promise<Store<Of>>,
  previous: Promise<void> | undefined,
  show: (state: SessionState<Of>) => void,
): () => Promise<void> {
  let opened: Opened<Of> | undefined
  let isOver = false
  let failure: LedgerlineError | undefined
  // Never at once, so that StrictMode's first mount has ended before it can open anything.
  let turn = Promise.resolve(previous).then(attempt)

  function fail(error: LedgerlineError, reopening = false): void {
    failure = reopening ? undefined : error
    // Whoever signs out in one tab must not stay on the screen of another.
    const kept = opened?.ended?.code === 'destroyed' ? undefined : opened
    if (!isOver) show({ opened: kept, failure: { error, reopen, reopening } })
  }

  function reopen(): void {
    if (!failure) return
    fail(failure, true)
    turn = turn.then(attempt)
  }

  async function attempt(): Promise<void> {
    await opened?.store.close()
    if (isOver) return
    try {
      let markReplaced = (): void => {}
      const replaced = new Promise<void>((resolve) => {
        markReplaced = resolve
      })
      const next: Opened<Of> = { store: await open(), replaced, markReplaced }
      const onEnd = (error: LedgerlineError): void => {
        next.ended = error
        fail(error)
      }
      next.store.watchStatus(() => {}, onEnd)
      opened = next
      if (!isOver) show({ opened })
    } catch (thrown) {
      fail(asError(thrown, 'invalid-options', 'The function given to createHooks did not open a store'))
    }
  }

  return () => {
    isOver = true
    return turn.then(() => opened?.store.close())
  }
}
