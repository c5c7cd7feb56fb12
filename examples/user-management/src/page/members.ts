import type { Store } from 'ledgerline/client'
import { type Member, type model, roleOf, rosterKey } from '../../model.ts'
import { post, type Session } from './session.ts'
import { View } from './view.ts'

export function showMembers(store: Store<typeof model>, session: Session, view: View): void {
  const newName = view.part('new-name')
  view.part('add').onsubmit = view.handler(async () => {
    await store.execute('roster', rosterKey, 'add', { name: newName.value })
    newName.value = ''
  })

  const dialog = view.part<HTMLDialogElement>('dialog')
  dialog.onclose = () => view.write({ 'issued-password': '' })
  const issuePassword = async (name: string): Promise<void> => {
    if (!confirm(`Issue a one-time password for ${name}? It replaces any that they have, and signs them out.`)) return
    const { password } = await post<{ password: string }>('one-time-password', { name }, session)
    view.write({ 'issued-name': name, 'issued-password': password })
    dialog.showModal()
  }

  // Rows are kept, so that a button keeps the focus when its member's role changes.
  const rows = new Map<string, View>()
  const toRow = ({ name, role }: Member): HTMLElement => {
    const row = rows.get(name) ?? new View('member')
    rows.set(name, row)
    const next = role === 'admin' ? 'viewer' : 'admin'
    row.write({ name, role, 'set-role': `Make ${next}` }).root.ariaLabel = name
    row.part('set-role').onclick = view.handler(() =>
      store.execute('roster', rosterKey, 'setRole', { name, role: next }),
    )
    row.part('issue').onclick = view.handler(() => issuePassword(name))
    row.part('issue').hidden = name === session.name
    return row.root
  }

  store.watch('roster', rosterKey, ({ state: { members }, pending }) => {
    const list = view.part('members')
    const items = members.map(toRow)
    if (items.length !== list.children.length || items.some((item, index) => item !== list.children[index])) {
      list.replaceChildren(...items)
    }
    view.part('members-pending').hidden = pending === 0
    // Hiding an admin's controls is a courtesy. The server does the refusing.
    const role = roleOf(members, session.name) ?? ''
    view.write({ 'own-role': role }).root.dataset.role = role
  })
}
