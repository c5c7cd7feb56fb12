// What the commands that read a space have in common.
import { checkSpace, LedgerlineError, quote } from '@ledgerline/shared'
import { databaseReader } from '../transfer/database-reader.ts'
import type { LogReader, Snapshot } from '../transfer/log-reader.ts'
import { serverReader } from '../transfer/server-reader.ts'
import { openSession } from '../transfer/session.ts'
import { usageError, type Values } from './flags.ts'
import { defaultDatabase, readAddress, schemaFlag } from './sources.ts'
import { note, Progress } from './terminal.ts'

export const spaceFlag = { value: 'NAME', help: 'The space (default "default")' } as const

export const readingFlags = {
  db: { value: 'URL', help: `sqlite:FILE, postgres://... or a server's https://... (default ${defaultDatabase})` },
  schema: schemaFlag,
  token: { value: 'TOKEN', help: 'A bearer token for the server; prefer its variable' },
  space: spaceFlag,
} as const

const maxSpacesShown = 5

export function readSpace(space = 'default'): string {
  // How long a name may be is each server's choice.
  return checkSpace(space, Infinity)
}

export function isServerUrl(db: string | undefined): db is string {
  return /^https?:\/\//i.test(db ?? '')
}

function openServer(url: string, { schema, token }: Values<typeof readingFlags>, space: string): LogReader {
  const parsed = URL.canParse(url) ? new URL(url) : undefined
  if (!parsed || parsed.username || parsed.password || parsed.search || parsed.hash) {
    throw usageError('--db must be a plain URL, with no credentials or query. Give a token with --token.')
  }
  if (schema !== undefined) throw usageError('--schema applies to Postgres only.')
  // fetch would quote a token that it refuses.
  if (token && !/^[!-~]+$/.test(token)) throw usageError('--token must be the token alone, with no spaces.')
  return serverReader({ url, token, onRetry: (problem) => note(`${problem} Trying again.`) }, space)
}

async function openReader(values: Values<typeof readingFlags>): Promise<LogReader> {
  const space = readSpace(values.space)
  if (isServerUrl(values.db)) return openServer(values.db, values, space)
  const address = readAddress(values)
  if (!address) throw usageError("Only its own server can read a memory: database. Give that server's URL as --db.")
  const session = await openSession(address)
  if (session?.isLedger) return databaseReader(session, space)
  await session?.close()
  const problem = session
    ? `${session.name} has no Ledgerline tables`
    : `The database ${JSON.stringify(values.db ?? defaultDatabase)} does not exist`
  throw new LedgerlineError('not-found', `${problem}. Check --db${'url' in address ? ' and --schema' : ''}.`)
}

export async function withReader(
  values: Values<typeof readingFlags>,
  work: (reader: LogReader, progress: Progress) => Promise<void>,
): Promise<void> {
  const reader = await openReader(values)
  const progress = new Progress()
  try {
    await work(reader, progress)
  } finally {
    progress.stop()
    await reader.close()
  }
}

/** An empty space is no failure, but is most often a misspelled one. */
export async function noteIfEmpty(reader: LogReader, { head }: Pick<Snapshot, 'head'>): Promise<void> {
  if (head > 0) return
  const others: string[] = []
  for await (const space of reader.spaces?.() ?? []) if (others.push(quote(space)) > maxSpacesShown) break
  if (others.length > maxSpacesShown) others[maxSpacesShown] = 'more'
  const advice = others.length > 0 ? ` Choose with --space among ${others.join(', ')}.` : ''
  note(`The space ${quote(reader.space)} has no events.${advice}`)
}
