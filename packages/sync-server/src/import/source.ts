import { checkKey, checkName, defaultLimits, LedgerlineError, messageOf, utf8Length } from '@ledgerline/shared'
import type { NewRow } from '../storage/contract.ts'
import type { Outcome } from '../transfer/log-reader.ts'

type Link = 'eventId' | 'appendKey' | 'previousId' | 'version'

/** An event as a source gives it. The links that it leaves out are made for it. */
export interface Incoming extends Omit<NewRow, Link>, Partial<Pick<NewRow, Link>> {
  /** Where the source has it, in the source's unit. */
  readonly at: number
  readonly timestampMs: number
  /** Only an export gives these. */
  readonly sequence?: number
  readonly token?: string
  readonly intent?: string
}

export interface IncomingOutcome extends Outcome {
  readonly at: number
}

export interface Source {
  readonly unit: 'Line' | 'Source sequence'
  readonly items: AsyncIterable<Incoming | IncomingOutcome>
}

/** Hears how far a source has been read. */
export interface Meter {
  start(step: string, total: number | undefined): void
  advance(amount?: number): void
}

/** What both dialects can store. */
const [minTimeMs, maxTimeMs] = [Date.parse('0001-01-02T00:00Z'), Date.parse('9999-12-30T00:00Z')]

export function badInput(message: string): LedgerlineError {
  return new LedgerlineError('invalid-input', message)
}

export function badAt(unit: Source['unit'], at: number, problem: string): LedgerlineError {
  return badInput(`${unit} ${at}: ${problem.replace(/\.$/, '')}.`)
}

/** Names the place in whatever `read` throws. */
export function readAt<Value>(unit: Source['unit'], at: number, read: () => Value): Value {
  try {
    return read()
  } catch (thrown) {
    throw badAt(unit, at, messageOf(thrown))
  }
}

/** What devices and both dialects need of any event, even one that another store has accepted. */
export function checkStorable(event: Incoming): Incoming {
  for (const name of ['entity', 'entityKey', 'event'] as const) checkKey(event[name], name, Infinity)
  if (event.appendKey !== undefined) checkKey(event.appendKey, 'appendKey', Infinity)
  if (/[\0\p{Cs}]/u.test(event.actor ?? '')) throw badInput('actor holds NUL or a lone surrogate')
  checkTime(event.timestampMs)
  return event
}

export function checkTime(ms: number): number {
  if (ms >= minTimeMs && ms <= maxTimeMs) return ms
  throw badInput('the time is outside the years 1 to 9999')
}

/** An event that no store has accepted yet also meets the default limits, as if it had been pushed. */
export function checkNew(event: Incoming): Incoming {
  const { maxNameBytes, maxEventBytes } = defaultLimits
  for (const name of ['entity', 'event'] as const) checkName(event[name], name, maxNameBytes)
  for (const name of ['entityKey', 'appendKey', 'actor'] as const) {
    if (typeof event[name] === 'string') checkKey(event[name], name, maxNameBytes)
  }
  const bytes = utf8Length(event.data + (event.tags ?? '') + (event.metadata ?? ''))
  if (bytes > maxEventBytes) throw badInput(`the event has ${bytes} bytes, and the limit is ${maxEventBytes}`)
  return checkStorable(event)
}
