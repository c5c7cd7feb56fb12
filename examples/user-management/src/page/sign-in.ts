import { post, type Session } from './session.ts'
import { View } from './view.ts'

type OnSession = (session: Session) => void

function showNewPassword(given: { name: string; password: string }, onSession: OnSession): void {
  const view = new View('new-password').write({ name: given.name }).show()
  view.part('back').onclick = () => showSignIn('', onSession)
  view.part('form').onsubmit = view.handler(async () => {
    const newPassword = view.part('password').value
    if (newPassword !== view.part('again').value) throw new Error('The two passwords differ.')
    onSession(await post('sign-in', { ...given, newPassword }))
  })
}

export function showSignIn(note: string, onSession: OnSession): void {
  const view = new View('sign-in').write({ note }).show()
  view.part('form').onsubmit = view.handler(async () => {
    const given = { name: view.part('name').value.trim().toLowerCase(), password: view.part('password').value }
    try {
      onSession(await post('sign-in', given))
    } catch (error) {
      if ((error as { code?: string }).code !== 'new-password-needed') throw error
      showNewPassword(given, onSession)
    }
  })
}
