// The export format, as docs/cli.md gives it. Released files must import for good, so only add to it.
import { toCloudEvent } from '../consumers/cloud-event.ts'
import { toEvent } from '../log/history.ts'
import { eventJson } from '../log/pages.ts'
import type { EventRow } from '../storage/contract.ts'
import { onOneLine } from './json-text.ts'
import type { LoggedEvent, Outcome, Snapshot } from './log-reader.ts'

export const exportFormat = 1
export const payloadNames = ['data', 'tags', 'metadata'] as const

/** On an export's first line. Its counts show whether the file is whole. */
export interface ExportHeader {
  readonly format: number
  readonly space: string
  readonly events: number
  readonly outcomes: number
}

const maxOutcomesPerLine = 100

/** An `Event`, as a server sends it. */
export function eventLine(event: Omit<LoggedEvent, 'token'>): string {
  const { data, tags, metadata, timestampMs } = event
  const flat = { data: onOneLine(data), tags: tags && onOneLine(tags), metadata: metadata && onOneLine(metadata) }
  return eventJson({ ...event, ...flat } as EventRow, new Date(timestampMs).toISOString())
}

function joinObjects(...objects: string[]): string {
  const filled = objects.filter((json) => json !== '{}')
  return `{${filled.map((json) => json.slice(1, -1)).join(',')}}`
}

export function cloudEventLine(space: string, event: LoggedEvent): string {
  const { data: _, ...attributes } = toCloudEvent({ space, json: toEvent({ ...event, data: 'null' } as EventRow) })
  return joinObjects(JSON.stringify(attributes), `{"data":${onOneLine(event.data)}}`)
}

function extrasOf(event: LoggedEvent): object {
  const respelled = payloadNames.filter((name) => event[name] !== null && onOneLine(event[name]) !== event[name])
  return {
    token: event.token ?? undefined,
    intent: (event.appendSequence === event.sequence && event.intent) || undefined,
    verbatim: respelled.length > 0 ? Object.fromEntries(respelled.map((name) => [name, event[name]])) : undefined,
  }
}

function showOutcome({ appendKey, actor, intent, sequence, timestampMs, refusal }: Outcome): object {
  const timestamp = new Date(timestampMs).toISOString()
  return {
    appendKey,
    sequence,
    timestamp,
    actor: actor ?? undefined,
    intent: intent ?? undefined,
    refusal: refusal ?? undefined,
  }
}

/** Whatever is not an event rides on an event's line, so that a reader of events needs no filter. */
export async function* exportLines(space: string, snapshot: Snapshot): AsyncGenerator<string> {
  const { head, records } = snapshot
  const total = records ? records.withoutEvents + records.refusals : 0
  const ledgerlineExport: ExportHeader = { format: exportFormat, space, events: head, outcomes: total }
  let header = JSON.stringify({ ledgerlineExport })
  const outcomes = records?.outcomes()
  let next = await outcomes?.next()
  const line = async (throughSequence: number, event: string, extras?: object): Promise<string> => {
    const taken: object[] = []
    while (next?.done === false && next.value.sequence <= throughSequence && taken.length < maxOutcomesPerLine) {
      taken.push(showOutcome(next.value))
      next = await outcomes?.next()
    }
    const text = joinObjects(header, event, JSON.stringify({ ...extras, outcomes: taken[0] && taken }))
    header = '{}'
    return text
  }
  for await (const event of snapshot.events()) yield line(event.sequence, eventLine(event), extrasOf(event))
  while (next?.done === false) yield line(Infinity, '{}')
}
