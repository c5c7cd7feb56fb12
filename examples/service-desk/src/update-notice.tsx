import { useRegisterSW } from 'virtual:pwa-register/react'
import type { ReactNode } from 'react'
import { Icon } from './controls/icon.tsx'

const checkEveryMs = 60 * 60 * 1000

/** A browser looks for a new deployment when a page loads, and an installed app may stay open for weeks. */
function keepChecking(registration: ServiceWorkerRegistration): void {
  // With no network the check fails, and the next one will do.
  const check = (): void => void (document.hidden || registration.update().catch(() => {}))
  setInterval(check, checkEveryMs)
  document.addEventListener('visibilitychange', check)
  addEventListener('online', check)
}

/** Puts the waiting deployment in charge, unless another tab has, and reloads this tab alone. */
async function reloadIntoUpdate(): Promise<void> {
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting
  if (!waiting) return location.reload()
  waiting.addEventListener('statechange', () => waiting.state === 'activating' || location.reload())
  waiting.postMessage({ type: 'SKIP_WAITING' })
}

/** Registers the service worker, and offers a new deployment once all of its files are on the device. */
export function UpdateNotice(): ReactNode {
  const [isWaiting] = useRegisterSW({
    onRegisteredSW: (_, registration) => registration && keepChecking(registration),
    // By default every tab would reload when one does, and lose its drafts.
    onNeedReload: () => {},
    onRegisterError: console.error,
  }).needRefresh
  if (!isWaiting) return null
  return (
    <aside className="hint" aria-label="Update">
      <Icon name="refresh" />
      <span role="alert">
        <strong>A new version is ready.</strong> Saved work stays, synced or not.
      </span>
      <button type="button" className="primary" onClick={reloadIntoUpdate}>
        Reload
      </button>
    </aside>
  )
}
