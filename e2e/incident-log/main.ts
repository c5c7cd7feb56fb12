import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { totalsOfFile } from './checks.ts'
import { readRows } from './read-rows.ts'
import { replay } from './replay.ts'

const usage = `Usage: npm run incidents -- FILE [--dry-run]

Replays an incident event log (CSV, gzipped or not) through two Chromium devices and a sync server,
lets a third catch up, and checks that all hold each row once. --dry-run prints the file's totals only.`

try {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { 'dry-run': { type: 'boolean' } } })
  const [file, ...extra] = positionals
  if (!file || extra.length > 0) throw new Error(usage)
  // npm runs scripts from the root of the project, and says where it was called.
  const rows = readRows(resolve(process.env.INIT_CWD ?? '.', file))
  console.log(JSON.stringify(values['dry-run'] ? totalsOfFile(rows) : await replay(rows), null, 2))
  if (!values['dry-run'])
    console.log('The server and all three devices hold the same events, each row once, and give these totals.')
} catch (thrown) {
  console.error((thrown as Error).message)
  process.exitCode = 1
}
