import type { Status } from '../../results.ts'
import type { Label } from './source.ts'
import { showCount, showNumber } from './wording.ts'

export function connectionOf(status: Status | undefined): Label {
  if (!status || status.connection === 'connecting') return { tone: 'plain', text: 'Connecting' }
  const { connection, catchUp, synced } = status
  if (connection === 'local') return { tone: 'plain', text: 'Local only' }
  if (connection === 'paused') return { tone: 'pending', text: 'Paused' }
  if (connection === 'offline') return { tone: 'bad', text: 'No connection' }
  if (catchUp) return { tone: 'pending', text: `${showNumber(catchUp.sequence)} of ${showNumber(catchUp.head)}` }
  return synced ? { tone: 'good', text: 'Synced' } : { tone: 'pending', text: 'Syncing' }
}

export function noticesOf(status: Status | undefined): Label[] {
  const notices: Label[] = []
  if (status?.lastError) notices.push({ tone: 'bad', text: `${status.lastError.code}: ${status.lastError.message}` })
  if (status?.recovery) {
    const { requeued, lostEvents } = status.recovery
    const fate = `${showCount(requeued, 'append')} queued again, ${showCount(lostEvents, 'event')} kept for export`
    notices.push({ tone: 'pending', text: `The server lost data, and this is its new log: ${fate}.` })
  }
  return notices
}
