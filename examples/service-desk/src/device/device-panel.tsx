import type { ReactNode } from 'react'
import { ErrorBoundary } from '../controls/error-boundary.tsx'
import { Icon } from '../controls/icon.tsx'
import { Inbox } from '../inbox/inbox.tsx'
import { StoreProvider } from './desk-store.ts'
import type { Device } from './devices.ts'
import { InspectButton } from './inspect-button.tsx'
import { OfflineSwitch } from './offline-switch.tsx'
import { StoreFailure } from './store-failure.tsx'
import { SyncNotices } from './sync-notices.tsx'
import { SyncStatus } from './sync-status.tsx'
import { Workspace } from './workspace.tsx'

function DeviceBar({ user, status, children }: { user: string; status: ReactNode; children?: ReactNode }): ReactNode {
  return (
    <header className="device-bar">
      <span className="device-badge">
        <Icon name="van" />
      </span>
      <div className="device-name">
        <h2>{user}</h2>
        {status}
      </div>
      {children}
    </header>
  )
}

export function DevicePanel({ device, alone }: { device: Device; alone: boolean }): ReactNode {
  const { id, user } = device
  return (
    <section className="device" aria-label={user} data-device={id}>
      <ErrorBoundary>
        <StoreProvider
          params={device}
          fallback={<DeviceBar user={user} status={<p className="sync-status">Opening…</p>} />}
          // The screen stays below a failure, and so does what was typed into it.
          renderFailure={(failure) => <StoreFailure user={user} {...failure} />}
        >
          <DeviceBar user={user} status={<SyncStatus />}>
            <OfflineSwitch device={device} />
            <InspectButton device={device} />
            {!alone && (
              <a className="icon-link" href={`?device=${id}`} title={`Open ${user} alone`}>
                <Icon name="expand" />
                <span className="visually-hidden">Open {user} alone</span>
              </a>
            )}
          </DeviceBar>
          <SyncNotices />
          <Inbox user={user} />
          <Workspace user={user} />
        </StoreProvider>
      </ErrorBoundary>
    </section>
  )
}
