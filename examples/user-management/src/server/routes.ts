// Whatever carries a secret goes through these routes, and never through a command.
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { z } from 'zod'
import { type Member, Name, roleOf } from '../../model.ts'
import type { Credentials } from './credentials.ts'
import { refusal } from './refusal.ts'

const maxBodyBytes = 4096

const Password = z.string().max(200, 'A password has at most 200 characters.')
const SignIn = z.object({
  name: Name,
  password: Password,
  newPassword: Password.min(12, 'A password has at least 12 characters.').optional(),
})

async function read<Body>({ req }: Context, schema: z.ZodType<Body>): Promise<Body> {
  const { data, error } = schema.safeParse(await req.json().catch(() => undefined))
  if (error) throw refusal(400, 'invalid-request', error.issues.map(({ message }) => message).join(' '))
  return data
}

const tokenOf = ({ req }: Context): string | undefined => req.header('authorization')?.replace(/^Bearer /i, '')

export function credentialRoutes(credentials: Credentials, readMembers: () => Promise<readonly Member[]>): Hono {
  const onError = (): Response => refusal(413, 'too-large', 'The request is too large.').getResponse()
  return new Hono()
    .use(bodyLimit({ maxSize: maxBodyBytes, onError }))
    .post('/sign-in', async (context) => {
      const { name, password, newPassword } = await read(context, SignIn)
      return context.json({ name, token: await credentials.signIn(name, password, newPassword) })
    })
    .post('/sign-out', (context) => {
      credentials.signOut(tokenOf(context))
      return context.json({})
    })
    .post('/one-time-password', async (context) => {
      const { name } = await read(context, z.object({ name: Name }))
      const session = credentials.sessionOf(tokenOf(context))
      if (!session) throw refusal(401, 'signed-out', 'Your session has ended. Sign in again.')
      const members = await readMembers()
      if (roleOf(members, session.name) !== 'admin') throw refusal(403, 'admins-only', 'Only admins issue passwords.')
      if (name === session.name) throw refusal(403, 'own-password', 'Ask another admin to reset your password.')
      if (!roleOf(members, name)) throw refusal(404, 'no-such-member', `The server knows no ${name} yet. Sync first.`)
      return context.json({ password: await credentials.issueOneTimePassword(name) })
    })
}
