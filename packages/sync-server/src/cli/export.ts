import { LedgerlineError } from '@ledgerline/shared'
import { cloudEventLine, exportLines } from '../transfer/export-lines.ts'
import type { LoggedEvent } from '../transfer/log-reader.ts'
import { type CliCommand, readChoice } from './flags.ts'
import { noteIfEmpty, readingFlags, withReader } from './reading.ts'
import { counted, mayReachScreen, note, printLines } from './terminal.ts'

const flags = {
  ...readingFlags,
  format: { value: 'NAME', help: 'jsonl, which "import" reads, or cloudevents (default jsonl)' },
} as const

async function* cloudEventLines(space: string, events: AsyncIterable<LoggedEvent>): AsyncGenerator<string> {
  for await (const event of events) yield cloudEventLine(space, event)
}

export const exportCommand: CliCommand<typeof flags> = {
  summary: 'Write a space to standard output, one event a line.',
  example: 'ledgerline export --db sqlite:app.db --space household > household.jsonl',
  flags,
  run(values) {
    const isCloud = readChoice('format', values.format, ['jsonl', 'cloudevents']) === 'cloudevents'
    return withReader(values, async (reader, progress) => {
      const { space } = reader
      const snapshot = await reader.snapshot()
      await noteIfEmpty(reader, snapshot)
      if (!snapshot.records && !isCloud) {
        note('A server gives events only. For refusals, intents and cursors too, export from its database.')
      }
      let count = 0
      async function* events(): AsyncGenerator<LoggedEvent> {
        for await (const event of snapshot.events()) {
          yield event
          count++
          progress.advance()
        }
      }
      if (!mayReachScreen()) progress.start('Exporting', snapshot.head)
      await printLines(isCloud ? cloudEventLines(space, events()) : exportLines(space, { ...snapshot, events }))
      if (count === snapshot.head) return
      const found = `it ends at sequence ${snapshot.head}, and holds ${counted(count, 'event')}`
      throw new LedgerlineError('storage-failed', `The log is damaged: ${found}. Run "ledgerline verify".`)
    })
  },
}
