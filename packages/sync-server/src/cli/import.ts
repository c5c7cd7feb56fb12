import { constants } from 'node:os'
import { asError, messageOf, quote } from '@ledgerline/shared'
import { type Plan, planImport, type Target } from '../import/plan.ts'
import { Stage } from '../import/stage.ts'
import { writeImport } from '../import/write.ts'
import { memory } from '../storage/memory.ts'
import { eventLine } from '../transfer/export-lines.ts'
import { openScratch } from '../transfer/scratch.ts'
import { type Address, openSession, type Session } from '../transfer/session.ts'
import { type CliCommand, usageError } from './flags.ts'
import { type ImportValues, importFlags } from './import-flags.ts'
import { openSource } from './import-source.ts'
import { isServerUrl, readSpace } from './reading.ts'
import { openDatabase, readAddress } from './sources.ts'
import { counted, note, Progress, printable, printLines } from './terminal.ts'

function readTargetAddress(values: ImportValues): Address {
  if (isServerUrl(values.db)) throw usageError("An import needs the server's database as --db, and not its URL.")
  const address = readAddress(values)
  if (!address) throw usageError('A memory: database would end with this command. To only check, give --dry-run.')
  return address
}

/** Ending the process rolls the transaction back. */
function endOnSignals(progress: Progress): void {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.once(signal, () => {
      progress.stop()
      note('ledgerline: Interrupted. An import is all or nothing, so it is safe to run again.')
      process.exit(128 + constants.signals[signal])
    })
  }
}

/** A sql-event-store has a table of the same name, and must be left as it is. */
async function refuseForeignLedger(session: Session): Promise<void> {
  const sql =
    session.dialect === 'sqlite'
      ? 'SELECT 1 FROM sqlite_master WHERE name = ?'
      : 'SELECT 1 WHERE to_regclass($1) IS NOT NULL'
  if (session.isLedger || (await session.query(sql, session.qualify('ledger'))).length === 0) return
  const other = session.dialect === 'sqlite' ? '--db' : '--schema'
  throw usageError(`${session.name} has a table "ledger" that is not Ledgerline's. Import into another ${other}.`)
}

async function planAgainst(
  session: Session | undefined,
  stage: Stage,
  target: Omit<Target, 'log'>,
  progress: Progress,
): Promise<Plan> {
  if (!session?.isLedger) return planImport(stage, { ...target, log: memory() }, progress)
  await session.beginSnapshot()
  const plan = await planImport(stage, { ...target, log: session.log }, progress)
  await session.query('COMMIT')
  return plan
}

function describe({ events, outcomes }: Plan, stage: Stage, space: string, isDry: boolean): string {
  const where = `the space ${quote(space)}`
  if (events + outcomes === 0) return `Nothing to import: ${where} already has all ${counted(stage.events, 'event')}.`
  const extra = outcomes > 0 ? ` and ${counted(outcomes, 'outcome')} without events` : ''
  const present = stage.events > events ? ` It already had the other ${counted(stage.events - events, 'event')}.` : ''
  return `${isDry ? 'Would import' : 'Imported'} ${counted(events, 'event')}${extra} into ${where}.${present}`
}

async function showFirst(stage: Stage): Promise<string[]> {
  for await (const [first] of stage.placedEvents()) if (first) return ['The first would be:', eventLine(first)]
  return []
}

async function runImport(values: ImportValues, file: string, progress: Progress): Promise<string[]> {
  const address = readTargetAddress(values)
  const target = { space: readSpace(values.space), merge: values.merge === true }
  const isDry = values['dry-run'] === true
  // Opened now, so that a wrong address fails before a long read. Nothing is created for a source that is refused.
  let session = await openSession(address)
  try {
    if (session) await refuseForeignLedger(session)
    const scratch = openScratch()
    const stage = await Stage.of(await openSource(file, values, scratch, progress), scratch)
    let plan = await planAgainst(session, stage, target, progress)
    if (isDry) return [describe(plan, stage, target.space, isDry), ...(await showFirst(stage))]
    if (plan.events + plan.outcomes > 0) {
      if (!session?.isUpToDate) {
        await session?.close()
        session = undefined
        await (await openDatabase(values)).storage.close()
        session = (await openSession(address)) as Session
      }
      plan = await writeImport(session, stage, target, plan, progress)
    }
    return [describe(plan, stage, target.space, isDry)]
  } catch (thrown) {
    const error = asError(thrown, 'storage-failed', 'The import failed')
    // A connection can be lost while the commit succeeds.
    const state = error.code === 'storage-failed' ? 'It is safe to run again.' : 'Nothing was imported.'
    throw error.code === 'invalid-options' ? error : new Error(`${messageOf(error).replace(/\.?$/, '.')} ${state}`)
  } finally {
    await session?.close()
  }
}

export const importCommand: CliCommand<typeof importFlags> = {
  summary: 'Add an export, a CSV or TSV table, or a sql-event-store database to a space.',
  example: [
    'ledgerline import household.jsonl --db postgres://localhost/app --space household',
    'ledgerline import orders.csv --entity order --key-column id --event-column status --time-column at',
    'ledgerline export --db sqlite:old.db | ledgerline import - --db sqlite:new.db',
  ].join('\n  '),
  operand: 'FILE',
  flags: importFlags,
  async run(values, file = process.stdin.isTTY ? undefined : '-') {
    if (!file) throw usageError('Give the FILE to import, or - for standard input. See --help.')
    const progress = new Progress()
    endOnSignals(progress)
    const lines = await runImport(values, file, progress).finally(() => progress.stop())
    await printLines(lines.map(printable))
  },
}
