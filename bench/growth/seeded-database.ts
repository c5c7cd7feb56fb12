import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { cliPath } from '../../e2e/support/processes.ts'
import type { TodoEvent } from '../harness/events.ts'
import { Scope } from '../harness/scope.ts'
import { push, serve } from '../ledgerline/server.ts'

export const seededSpace = 'history'
const cacheFolder = join(import.meta.dirname, '../.cache')

async function seed(path: string, events: readonly TodoEvent[]): Promise<void> {
  console.error(`Seeding ${events.length} events, for this run and later ones.`)
  await using scope = new Scope()
  const file = join(scope.folder(), 'seed.db')
  const server = await serve(scope, ['--db', `sqlite:${file}`])
  await push(server.url, seededSpace, events)
  await server.stop()
  // Only the one file is kept, so nothing may be left in the write-ahead log.
  scope.use(new DatabaseSync(file)).exec('PRAGMA wal_checkpoint(TRUNCATE)')
  mkdirSync(cacheFolder, { recursive: true })
  renameSync(file, path)
}

/** A copy of a server's database to which these events were pushed. The original is kept until they or the schema change. */
export async function seededDatabase(scope: Scope, events: readonly TodoEvent[]): Promise<string> {
  const hash = createHash('sha256').update(execFileSync(process.execPath, [cliPath, 'sql', '--dialect', 'sqlite']))
  for (const event of events) hash.update(JSON.stringify(event))
  const cached = join(cacheFolder, `${events.length}-${hash.digest('hex').slice(0, 12)}.db`)
  if (!existsSync(cached)) await seed(cached, events)
  const copy = join(scope.folder(), 'ledger.db')
  copyFileSync(cached, copy)
  return copy
}
