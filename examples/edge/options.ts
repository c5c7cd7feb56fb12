import { jwt } from 'ledgerline/server'
import { model } from './model.ts'

/** What the server is on every runtime. */
export function optionsFrom({ JWT_SECRET, APP_ORIGIN }: { JWT_SECRET?: string; APP_ORIGIN?: string }) {
  if (!JWT_SECRET) throw new Error('Set JWT_SECRET to the secret that your sign-in service signs tokens with.')
  return { model, authenticate: jwt({ secret: JWT_SECRET }), origins: APP_ORIGIN ? [APP_ORIGIN] : undefined }
}
