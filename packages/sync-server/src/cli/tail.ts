import { quote, showEntity } from '@ledgerline/shared'
import { eventLine } from '../transfer/export-lines.ts'
import { onOneLine } from '../transfer/json-text.ts'
import type { LoggedEvent } from '../transfer/log-reader.ts'
import { type CliCommand, usageError } from './flags.ts'
import { readingFlags, withReader } from './reading.ts'
import { note, printable, printLines } from './terminal.ts'

const flags = {
  ...readingFlags,
  last: { value: 'N', help: 'Start with this many of the newest events (default 10)' },
  after: { value: 'SEQUENCE', help: 'Start after this sequence instead; 0 for the whole log' },
  json: { help: 'Print each event whole, as a line of JSON' },
} as const

const maxShownChars = 200

function readCount(flag: string, text: string | undefined): number | undefined {
  if (text === undefined || /^\d{1,15}$/.test(text)) return text === undefined ? text : Number(text)
  throw usageError(`--${flag} must be a whole number, not ${quote(text)}.`)
}

/** Escaped wherever it goes, since a pipe through `grep` ends on a terminal too. */
function showEvent(logged: LoggedEvent): string {
  const { sequence, timestampMs, version, event, actor, data } = logged
  const shown = data.length > maxShownChars ? `${data.slice(0, maxShownChars)}…` : data
  const what = `${showEntity(logged)} v${version} ${event}${actor === null ? '' : ` by ${actor}`}`
  return printable([sequence, new Date(timestampMs).toISOString(), what, onOneLine(shown)].join('  '))
}

export const tail: CliCommand<typeof flags> = {
  summary: 'Print the newest events of a space, then each new one, until you stop it.',
  example: 'ledgerline tail --db sqlite:app.db --space household --last 20',
  flags,
  run(values) {
    const [last, after] = [readCount('last', values.last), readCount('after', values.after)]
    if (last !== undefined && after !== undefined) throw usageError('Give only one of --last and --after.')
    const show = values.json ? (event: LoggedEvent) => printable(eventLine(event)) : showEvent
    return withReader(values, (reader) => {
      const startAfter = (head: number): number => {
        if (head === 0) note(`The space ${quote(reader.space)} has no events yet.`)
        return after ?? Math.max(head - (last ?? 10), 0)
      }
      return new Promise((resolve, reject) => {
        process.once('SIGINT', () => resolve()).once('SIGTERM', () => resolve())
        const follow = async (): Promise<void> => {
          for await (const events of reader.follow(startAfter)) await printLines(events.map(show))
        }
        follow().catch(reject)
      })
    })
  },
}
