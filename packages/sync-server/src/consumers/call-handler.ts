import { type LedgerEvent, presentEvents } from '@ledgerline/shared'
import type { Settings } from '../log/settings.ts'
import { within } from '../operation/deadline.ts'
import type { Statement } from '../storage/contract.ts'
import { findMismatch } from '../storage/sqlite-statement.ts'
import type { ConsumerRules, Delivery, Job } from './consumer.ts'
import { deliveryKey } from './delivery-ids.ts'

export interface HandlerCall {
  readonly stored: LedgerEvent
  readonly deliveryId: string
  readonly attempt: number
}

const warnedOfMismatch = /* @__PURE__ */ new WeakSet<ConsumerRules>()

/** Once for each consumer. Postgres, the storage that has `within`, refuses such a statement itself. */
function warnOfMismatch({ storage, log }: Settings, consumer: ConsumerRules, statement: Statement): void {
  const cause = storage.within || warnedOfMismatch.has(consumer) ? undefined : findMismatch(statement)
  if (!cause) return
  warnedOfMismatch.add(consumer)
  log('warn', 'the values given to sql() do not match its parameters', { consumer: consumer.name, cause })
}

/** Gives the handler each part of one stored event, within its time-out. Gives the SQL that it asked for. */
export async function callHandler(
  settings: Settings,
  { space, consumer }: Job,
  { stored, deliveryId, attempt }: HandlerCall,
  closing: AbortSignal,
): Promise<Statement[]> {
  const { rules, runtime, log } = settings
  const statements: Statement[] = []
  let hasEnded = false
  const sql: Delivery['sql'] = (text, ...params) => {
    if (!hasEnded) return void statements.push({ text, params })
    // Nothing awaits the code that makes a late call, so an error thrown at it would end the process.
    const message = 'sql() was called after its handler had ended, and was not run. Await the work that calls it.'
    log('error', message, { consumer: consumer.name, space, sequence: stored.sequence })
  }
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  const handleParts = async (): Promise<void> => {
    const asJson = presentEvents(rules, [stored], consumer.query, 'json') as Delivery['json'][]
    for (const [index, event] of presentEvents(rules, [stored], consumer.query, 'decoded').entries()) {
      const key = deliveryKey(consumer.name, deliveryId, event.part)
      const json = asJson[index] as Delivery['json']
      await consumer.handle(event, { key, space, attempt, signal: controller.signal, json, sql })
    }
  }
  closing.addEventListener('abort', abort)
  try {
    closing.throwIfAborted()
    await within(runtime, consumer.timeoutMs, handleParts, `It took longer than ${consumer.timeoutMs} ms.`)
    for (const statement of statements) warnOfMismatch(settings, consumer, statement)
    return statements
  } finally {
    hasEnded = true
    closing.removeEventListener('abort', abort)
    abort()
  }
}
