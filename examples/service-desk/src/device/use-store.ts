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

  // A store has one owner, so each opening or closing waits for the one before it.
  const close = useCallback((): void => {
    turn.current = turn.current.then(async (opened) => {
      await opened?.close().catch(console.error)
      return undefined
    })
  }, [])

  const reopen = useCallback((): void => {
    close()
    setOpening(true)
    turn.current = turn.current.then(async () => {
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
  }, [device, close])

  useEffect(() => {
    reopen()
    return close
  }, [reopen, close])

  return { store, failure, opening, fail: setFailure, reopen }
}
