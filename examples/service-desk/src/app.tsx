import type { ReactNode } from 'react'
import { Icon } from './controls/icon.tsx'
import { DevicePanel } from './device/device-panel.tsx'
import { devices } from './device/devices.ts'
import { UpdateNotice } from './update-notice.tsx'

export function App(): ReactNode {
  const chosen = new URLSearchParams(location.search).get('device')
  const alone = devices.find(({ id }) => id === chosen)
  return (
    <div className={alone ? 'page alone' : 'page'}>
      <header className="masthead">
        <img src="/icon.svg" alt="" width="32" height="32" />
        <h1>Service desk</h1>
        {alone ? <a href="/">Show both devices</a> : <p>Two devices, one Ledgerline server</p>}
      </header>
      <UpdateNotice />
      {!alone && (
        <aside className="hint" aria-label="Tip">
          <Icon name="bolt" />
          <span>
            <strong>Cause a conflict:</strong> switch both vans offline, claim the same ticket on each, then switch them
            back online.
          </span>
        </aside>
      )}
      <main className="devices">
        {(alone ? [alone] : devices).map((device) => (
          <DevicePanel key={device.id} device={device} alone={device === alone} />
        ))}
      </main>
    </div>
  )
}
