import { checkOption, isObject } from '@ledgerline/shared'
import { Webhook } from 'standardwebhooks'
import { isLoopback } from '../http/origins.ts'
import { toCloudEvent } from './cloud-event.ts'
import type { Consumer, Delivery } from './consumer.ts'
import { idOfKey } from './delivery-ids.ts'

export interface WebhookOptions extends Omit<Consumer, 'handle'> {
  /** https, or http on loopback. */
  readonly url: string
  /** As in Standard Webhooks: `whsec_` and at least 24 random bytes in base64. */
  readonly secret: string
  /**
   * What the CloudEvent's `id` is. The default is `event`: the event's ID, which may change when an append is committed
   * again after a restore. With `webhook` it is the `webhook-id`, and the event's ID is in the extension `eventid`.
   */
  readonly cloudEventId?: 'event' | 'webhook'
}

const secretPattern = /^whsec_(?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/

/** A consumer that posts each event to one URL, as a CloudEvent with a Standard Webhooks signature. */
export function webhook(options: WebhookOptions): { handle(event: unknown, delivery: Delivery): Promise<void> } {
  checkOption(isObject(options), 'webhook() takes an object with "url" and "secret"')
  const { url, secret, cloudEventId = 'event', ...consumer }: WebhookOptions = options
  const target = URL.canParse(url) ? new URL(url) : undefined
  const isSafe = target?.protocol === 'https:' || (target?.protocol === 'http:' && isLoopback(target.hostname))
  checkOption(
    isSafe && !target.username && !target.password,
    "A webhook's URL must be https, or http on loopback, with no credentials",
  )
  checkOption(secretPattern.test(secret), `A webhook's secret must be "whsec_" and at least 24 bytes in base64`)
  checkOption(['event', 'webhook'].includes(cloudEventId), `A webhook's cloudEventId must be "event" or "webhook"`)
  const signer = new Webhook(secret)
  return {
    ...consumer,
    async handle(_, delivery) {
      const id = idOfKey(delivery.key)
      const ids = cloudEventId === 'webhook' && { id, eventid: delivery.json.eventId }
      const cloudEvent = { ...toCloudEvent(delivery), ...ids }
      const [body, sentAt] = [JSON.stringify(cloudEvent), new Date()]
      const headers = {
        'content-type': 'application/cloudevents+json',
        'webhook-id': id,
        'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
        'webhook-signature': signer.sign(id, sentAt, body),
      }
      // A redirect is not followed: it would send the event where the operator did not say.
      const response = await fetch(target, {
        method: 'POST',
        headers,
        body,
        redirect: 'manual',
        signal: delivery.signal,
      })
      await response.body?.cancel()
      if (!response.ok) throw new Error(`The webhook answered ${response.status}.`)
    },
  }
}
