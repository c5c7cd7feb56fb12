import { type ReactNode, useEffect, useSyncExternalStore } from 'react'
import { Icon } from '../controls/icon.tsx'
import { useStore } from './desk-store.ts'
import type { Device } from './devices.ts'

/** The address names the inspected device, so only one panel is open, and it stays open across a reload. */
const hashOf = ({ id }: Device): string => `#inspect-${id}`

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener)
  return () => removeEventListener('hashchange', listener)
}

export function InspectButton({ device }: { device: Device }): ReactNode {
  const store = useStore()
  const isOpen = useSyncExternalStore(onHashChange, () => location.hash === hashOf(device))
  useEffect(() => {
    if (!isOpen) return
    // The page loads neither the inspector nor the model until now.
    const mounted = Promise.all([import('ledgerline/inspector'), import('../../model.ts')]).then(
      ([{ mountInspector }, { model }]) => mountInspector(store, { model }),
    )
    mounted.catch(console.error)
    return () => void mounted.then((unmount) => unmount()).catch(() => {})
  }, [store, isOpen])
  return (
    <button
      type="button"
      className="icon-link"
      title={`Inspect ${device.user}`}
      aria-pressed={isOpen}
      onClick={() => location.replace(isOpen ? '#closed' : hashOf(device))}
    >
      <Icon name="search" />
      <span className="visually-hidden">Inspect {device.user}</span>
    </button>
  )
}
