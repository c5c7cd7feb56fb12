import { LedgerlineError } from 'ledgerline'
import { openStore, type Store } from 'ledgerline/client'
import { type model, space } from '../../model.ts'
import { onSessionChangeInOtherTab, post, readSession, type Session, saveSession } from './session.ts'
import { showSignIn } from './sign-in.ts'
import { showTeam } from './team.ts'
import { View } from './view.ts'

let store: Store<typeof model> | undefined
let lastChange = Promise.resolve()

/** Changes of user take turns, so a slow one cannot put its screen over the next. Each may leave a note. */
function changeUser(change?: () => Promise<string> | undefined): void {
  lastChange = lastChange
    .then(async () => {
      new View('waiting').show()
      const note = await change?.()
      await store?.close()
      store = undefined
      await showCurrentUser(note)
    })
    .catch(({ message }: Error) => showSignIn(message, signIn))
}

async function showCurrentUser(note = ''): Promise<void> {
  const session = readSession()
  if (!session) return showSignIn(note, signIn)
  // Each `user` has a store of their own, so the next one neither sees nor sends what this one leaves pending.
  store = await openStore<typeof model>({
    worker: () => new Worker(new URL('./ledger.worker.ts', import.meta.url), { type: 'module' }),
    space,
    user: session.name,
    sync: { url: `${location.origin}/sync`, token: session.token },
  })
  showTeam(store, session, () => changeUser(() => signOut(session)))
}

function signIn(session: Session): void {
  changeUser(() => void saveSession(session))
}

/** Deletes the user's copy, unless it holds work that exists nowhere else. */
async function signOut(session: Session): Promise<string> {
  saveSession(undefined)
  // Offline, the token is only forgotten, and the server's record of it expires.
  post('sign-out', {}, session).catch(() => {})
  try {
    await store?.destroy()
    return 'You are signed out. Your copy of the data is deleted from this browser.'
  } catch (error) {
    return error instanceof LedgerlineError && error.code === 'work-pending'
      ? 'You are signed out. Your unsent changes and your inbox stay in this browser until you sign in again.'
      : `You are signed out, but your data is still in this browser. ${(error as Error).message}`
  }
}

onSessionChangeInOtherTab(() => changeUser())
changeUser()
