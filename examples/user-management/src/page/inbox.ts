import type { Conflict, Store } from 'ledgerline/client'
import type { model } from '../../model.ts'
import { View } from './view.ts'

/** It quotes the input, so that nothing typed is lost. */
function attempted({ command }: Conflict): string {
  const { text, name, role } = (command?.input ?? {}) as Record<string, string>
  if (command?.name === 'notice.post') return `Post “${text}”`
  return command?.name === 'roster.setRole' ? `Change the role of ${name} to ${role}` : `Add ${name}`
}

function why({ reason }: Conflict): string {
  return reason.code === 'stale' ? 'The notice changed before yours arrived. Retry to replace it.' : reason.message
}

export function showInbox(store: Store<typeof model>, view: View): void {
  store.conflicts.watch((conflicts) => {
    const items = conflicts.map((conflict) => {
      const item = new View('conflict').write({ attempted: attempted(conflict), why: why(conflict) })
      item.part('retry').onclick = view.handler(() => store.conflicts.retry(conflict.appendKey))
      item.part('dismiss').onclick = view.handler(() => store.conflicts.dismiss(conflict.appendKey))
      return item.root
    })
    view.part('conflicts').replaceChildren(...items)
    view.part('inbox-empty').hidden = items.length > 0
  })
}
