import { useCallback, useEffect, useRef, useState } from 'react'
import { type DeskStore, openDeskStore } from './desk-store.ts'
import type { Device } from './devices.ts'

interface OpenedStore {
  /** It stays after a failure, so that the screen and what is typed into it stay too. */
  readonly store: DeskStore | undefined
  readonly failure: Error | undefined
  readonly opening: boolean
  readonly fail: (failure: Error) => void
  readonly reopen: () => void
}

/** Keeps a device's store open for as long as the component is mounted. */
export function useStore(device: Device): OpenedStore {
  const [store, setStore] = useState<DeskStore>()
  const [failure, setFailure] = useState<Error>()
  const [opening, setOpening] = useState(true)
  const turn = useRef<Promise<DeskStore | undefined>>(Promise.resolve(undefined))

  // Each opening or closing waits for the one before it, so that no store is left open.
  const close = useCallback((): void => {
    turn.current = turn.current.then(async (opened) => {
      await opened?.close().catch(console.error)
      return undefined
    })
  }, [])

  const reopen = useCallback((): void => {
    close()
    setOpening(true)
    const thisTurn: Promise<DeskStore | undefined> = turn.current.then(async () => {
      // A later turn would close this store at once, before it could be watched.
      if (turn.current !== thisTurn) return undefined
      try {
        const opened = await openDeskStore(device)
        setStore(opened)
        setFailure(undefined)
        return opened
      } catch (error) {
        setFailure(error as Error)
        return undefined
      } finally {
        setOpening(false)
      }
    })
    turn.current = thisTurn
  }, [device, close])

  useEffect(() => {
    reopen()
    return close
  }, [reopen, close])

  return { store, failure, opening, fail: setFailure, reopen }
}
