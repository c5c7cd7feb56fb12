import { type AskHistory, type HistoryCalls, historyCalls, type Model, type SeenPlace } from '@ledgerline/shared'
import type { Status } from '../results.ts'
import type { Connection } from './connection.ts'

/** Resolves once the confirmed log is not as it was at `sequence`, the signal aborts, or the store ends. */
function waitBeyond(connection: Connection, { sequence }: { sequence: number }, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = new AbortController()
    const end = (): void => {
      stop()
      done.abort()
      resolve()
    }
    let recoveries: number | undefined
    const onStatus = (status: Status): void => {
      recoveries ??= status.recovery?.count ?? 0
      if (status.sequence !== sequence || (status.recovery?.count ?? 0) !== recoveries) end()
    }
    const stop = connection.watch({ kind: 'status' }, onStatus, end)
    for (const ending of [signal, connection.ended]) ending.addEventListener('abort', end, { signal: done.signal })
  })
}

export function historyOf<Of extends Model>(
  connection: Connection,
): HistoryCalls<Of, SeenPlace> & { confirmed: HistoryCalls<Of> } {
  const ask =
    (withPending: boolean): AskHistory =>
    (method, args) =>
      connection.call('read', { feature: 'history', method, args, withPending })
  const calls = (withPending: boolean): object =>
    historyCalls<{ sequence: number }>(ask(withPending), ask(false), (head, signal) =>
      waitBeyond(connection, head, signal),
    )
  return { ...(calls(true) as HistoryCalls<Of, SeenPlace>), confirmed: calls(false) as HistoryCalls<Of> }
}
