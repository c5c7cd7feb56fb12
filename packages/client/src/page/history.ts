import { type AskHistory, type HistoryCalls, historyCalls, type Model, type SeenPlace } from '@ledgerline/shared'
import type { Meta } from '../storage/records.ts'
import type { Connection } from './connection.ts'

/** Resolves once the confirmed log is not as it was, the signal aborts, or the store ends. */
function waitBeyond(connection: Connection, { log, sequence }: Meta['applied'], signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = new AbortController()
    const end = (): void => {
      stop()
      done.abort()
      resolve()
    }
    const onHead = (head: Meta['applied']): unknown => (head.log === log && head.sequence === sequence) || end()
    const stop = connection.watch({ feature: 'history', method: 'page', args: [], withPending: false }, onHead, end)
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
    historyCalls<Meta['applied']>(ask(withPending), ask(false), (head, signal) => waitBeyond(connection, head, signal))
  return { ...(calls(true) as HistoryCalls<Of, SeenPlace>), confirmed: calls(false) as HistoryCalls<Of> }
}
