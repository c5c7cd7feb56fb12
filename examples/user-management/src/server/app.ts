import { Hono } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import { createSyncServer, type ServerStorage, type SyncServer } from 'ledgerline/server'
import { adminsOnly, type Member, model, roleOf, rosterKey, space } from '../../model.ts'
import type { Credentials } from './credentials.ts'
import { credentialRoutes } from './routes.ts'

const firstAdmin = 'manager'
/** A live connection shows its token again this often, so one whose session was ended stops hearing events. */
const recheckMs = 60_000

export interface App {
  readonly app: Hono
  readonly sync: SyncServer<typeof model>
  /** Gives a one-time password for an admin, unless one of them has chosen a password. */
  admitFirstAdmin(): Promise<{ name: string; password: string } | undefined>
}

export function createApp(storage: ServerStorage, credentials: Credentials): App {
  const sync: App['sync'] = createSyncServer({
    model,
    storage,
    // The role is read for each request. In a token it would outlive a demotion.
    async authenticate({ space: asked, token }) {
      const session = credentials.sessionOf(token)
      if (!session) return undefined
      const role = roleOf(await readMembers(), session.name)
      if (!role || asked !== space) return { actor: session.name }
      const expiresAtMs = Math.min(session.expiresAtMs, Date.now() + recheckMs)
      // Viewers get `write` too, and `authorize` refuses each of their appends, which sends it to their inbox. With
      // `read` it would stay pending, and be sent whenever they became an admin again.
      return { actor: session.name, access: 'write', expiresAtMs, claims: { role } }
    },
    authorize: ({ caller }) => caller?.claims?.role === 'admin' || adminsOnly,
  })
  const team = sync.space(space, { actor: 'the server' })

  async function readMembers(): Promise<readonly Member[]> {
    return (await team.get('roster', rosterKey)).state.members
  }

  async function admitFirstAdmin(): ReturnType<App['admitFirstAdmin']> {
    const admins = (await readMembers()).filter(({ role }) => role === 'admin')
    if (admins.some(({ name }) => credentials.hasChosenPassword(name))) return undefined
    const name = admins[0]?.name ?? firstAdmin
    if (admins.length === 0) await team.execute('roster', rosterKey, 'addFirstAdmin', { name })
    return { name, password: await credentials.issueOneTimePassword(name) }
  }

  const app = new Hono()
  app.route('/sync', sync)
  app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }))
  app.route('/api', credentialRoutes(credentials, readMembers))
  return { app, sync, admitFirstAdmin }
}
