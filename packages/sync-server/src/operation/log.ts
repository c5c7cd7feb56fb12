import { messageOf, type Runtime } from '@ledgerline/shared'

/** One thing that happened. It never holds a token, a URL or a payload. */
export interface LogEntry {
  /** ISO 8601. */
  readonly time: string
  readonly level: 'info' | 'warn' | 'error'
  readonly message: string
  readonly [field: string]: string | number | undefined
}

export type Log = (
  level: LogEntry['level'],
  message: string,
  fields?: Record<string, string | number | undefined>,
) => void

export const logLevels = ['info', 'warn', 'error'] as const

/** Writes entries of this level and above to standard error, as JSON Lines. */
export function printFrom(least: LogEntry['level']): (entry: LogEntry) => void {
  return (entry) => {
    if (logLevels.indexOf(entry.level) >= logLevels.indexOf(least)) console.error(JSON.stringify(entry))
  }
}

/** Calls one of the operator's hooks without waiting for it. Its failure is not the request's. */
export function callHook<Value>(
  hook: (value: Value) => unknown,
  value: Value,
  onFailure: (cause: string) => void,
): void {
  new Promise((resolve) => resolve(hook(value))).catch((thrown) => onFailure(messageOf(thrown)))
}

export function createLog(write: (entry: LogEntry) => void, runtime: Runtime): Log {
  return (level, message, fields) => {
    const entry = { time: new Date(runtime.now()).toISOString(), level, message, ...fields }
    callHook(write, entry, (cause) => console.error(JSON.stringify({ ...entry, logFailure: cause })))
  }
}
