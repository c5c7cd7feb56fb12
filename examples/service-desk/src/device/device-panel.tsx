import type { ReactNode } from 'react'
import { Icon } from '../controls/icon.tsx'
import { Inbox } from '../inbox/inbox.tsx'
import type { Device } from './devices.ts'
import { OfflineSwitch } from './offline-switch.tsx'
import { StoreFailure } from './store-failure.tsx'
import { SyncNotices } from './sync-notices.tsx'
import { SyncStatus } from './sync-status.tsx'
import { DeskContext, useWatchedDesk } from './use-desk.ts'
import { useStore } from './use-store.ts'
import { Workspace } from './workspace.tsx'

export function DevicePanel({ device, alone }: { device: Device; alone: boolean }): ReactNode {
  const { store, failure, opening, fail, reopen } = useStore(device)
  const desk = useWatchedDesk(device, store, fail)
  const running = desk && !failure
  return (
    <DeskContext value={desk}>
      <section className="device" aria-label={device.user} data-device={device.id}>
        <header className="device-bar" data-connection={running && desk.status.connection}>
          <span className="device-badge">
            <Icon name="van" />
          </span>
          <div className="device-name">
            <h2>{device.user}</h2>
            {running ? <SyncStatus /> : <p className="sync-status">{failure ? 'Not running here' : 'Opening…'}</p>}
          </div>
          {running && <OfflineSwitch onError={fail} />}
          {!alone && (
            <a className="icon-link" href={`?device=${device.id}`} title={`Open ${device.user} alone`}>
              <Icon name="expand" />
              <span className="visually-hidden">Open {device.user} alone</span>
            </a>
          )}
        </header>
        {failure && <StoreFailure device={device} failure={failure} retrying={opening} onRetry={reopen} />}
        {desk && (
          <>
            <SyncNotices />
            <Inbox />
            <Workspace />
          </>
        )}
      </section>
    </DeskContext>
  )
}
