import { type LedgerEvent, presentEvents } from '@ledgerline/shared'
import type { Settings } from '../log/settings.ts'
import { within } from '../operation/deadline.ts'
import type { Statement } from '../storage/contract.ts'
import type { Delivery, Job } from './consumer.ts'
import { deliveryKey } from './delivery-ids.ts'

export interface HandlerCall {
  readonly stored: LedgerEvent
  readonly deliveryId: string
  readonly attempt: number
}

/** Gives the handler each part of one stored event, within its time-out. Gives the SQL that it asked for. */
export async function callHandler(
  { rules, runtime }: Settings,
  { space, consumer }: Job,
  { stored, deliveryId, attempt }: HandlerCall,
  closing: AbortSignal,
): Promise<Statement[]> {
  const statements: Statement[] = []
  const sql: Delivery['sql'] = (text, ...params) => void statements.push({ text, params })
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
    return statements
  } finally {
    closing.removeEventListener('abort', abort)
    abort()
  }
}
