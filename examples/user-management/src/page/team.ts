import type { Status, Store } from 'ledgerline/client'
import { type model, noticeKey } from '../../model.ts'
import { showInbox } from './inbox.ts'
import { showMembers } from './members.ts'
import type { Session } from './session.ts'
import { View } from './view.ts'

/** Unlike `status.synced`, it holds through the routine reconnection at which the server checks the token again. */
function isSettled({ connection, pending, catchUp }: Status): boolean {
  return connection === 'online' && pending === 0 && !catchUp
}

function headline(status: Status): string {
  const { connection, pending } = status
  const word = isSettled(status) ? 'Synced' : ['online', 'connecting'].includes(connection) ? 'Syncing' : 'Offline'
  return word + (pending ? `, ${pending} pending` : '')
}

function trouble({ lastError }: Status): string {
  if (lastError?.code !== 'unauthorized') return lastError?.message ?? ''
  return 'Your session has ended. Sign out and in again to sync. Your changes are kept.'
}

export function showTeam(store: Store<typeof model>, session: Session, signOut: () => void): void {
  const view = new View('team').write({ user: session.name }).show()
  view.part('sign-out').onclick = signOut

  const offline = view.part('offline')
  offline.onchange = view.handler(() => (offline.checked ? store.pause() : store.resume()))
  store.watchStatus((status) => {
    view.write({ status: headline(status), trouble: trouble(status) })
    view.part('status').classList.toggle('pending', !isSettled(status))
    offline.checked = status.connection === 'paused'
  })

  const draft = view.part('draft')
  view.part('post').onsubmit = view.handler(async () => {
    await store.execute('notice', noticeKey, 'post', { text: draft.value })
    draft.value = ''
  })
  store.watch('notice', noticeKey, ({ state: { text, author }, pending }) => {
    view.write({ notice: text || 'Nothing is posted yet.', author: author && `Posted by ${author}` })
    view.part('notice-pending').hidden = pending === 0
  })

  showMembers(store, session, view)
  showInbox(store, view)
}
