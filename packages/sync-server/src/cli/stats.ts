import { quote } from '@ledgerline/shared'
import type { LogReader } from '../transfer/log-reader.ts'
import { type Summary, summarise } from '../transfer/summary.ts'
import { type CliCommand, usageError } from './flags.ts'
import { noteIfEmpty, readingFlags, withReader } from './reading.ts'
import { printable, printLines } from './terminal.ts'

const flags = {
  ...readingFlags,
  json: { help: 'Print the summary as JSON' },
  spaces: { help: 'List the spaces of the database instead, one a line' },
} as const

function showTable(rows: readonly (readonly [string, string | number | null])[]): string[] {
  const known = rows.filter(([, value]) => value !== null)
  const width = Math.max(...known.map(([label]) => label.length))
  return known.map(([label, value]) => `${label.padEnd(width)}  ${value?.toLocaleString('en-US')}`)
}

function showSummary(space: string, summary: Summary): string[] {
  const totals = showTable([
    ['Space', quote(space)],
    ['Events', summary.events],
    ['Entities', summary.entities],
    ['Longest chain', summary.longestChain],
    ['Appends with events', summary.appends],
    ['Appends with none', summary.appendsWithoutEvents],
    ['Recorded refusals', summary.refusals],
    ['Payload bytes', summary.payloadBytes],
    ['Earliest', summary.earliest],
    ['Latest', summary.latest],
  ])
  const types = showTable([
    ...summary.types.map(({ entity, event, events }) => [`${entity}.${event}`, events] as const),
    ['(other types)', summary.eventsOfOtherTypes || null],
  ])
  return types.length > 0 ? [...totals, '', ...types] : totals
}

async function* listSpaces(reader: LogReader, asJson: boolean | undefined): AsyncGenerator<string> {
  if (!reader.spaces) throw usageError('A server does not list its spaces. Give its database as --db.')
  for await (const space of reader.spaces()) yield asJson ? JSON.stringify(space) : space
}

export const stats: CliCommand<typeof flags> = {
  summary: 'Summarise a space.',
  example: 'ledgerline stats --db postgres://localhost/app --space household',
  flags,
  run: (values) =>
    withReader(values, async (reader, progress) => {
      if (values.spaces) return printLines(listSpaces(reader, values.json))
      const { space } = reader
      const snapshot = await reader.snapshot()
      await noteIfEmpty(reader, snapshot)
      progress.start('Reading', snapshot.head)
      const summary = await summarise(snapshot, () => progress.advance())
      progress.stop()
      const lines = values.json ? [JSON.stringify({ space, ...summary })] : showSummary(space, summary)
      await printLines(lines.map(printable))
    }),
}
