import { checkOption, isObject } from '@ledgerline/shared'
import { Webhook } from 'standardwebhooks'
import { isLoopback } from '../http/origins.ts'
import { toCloudEvent } from './cloud-event.ts'
import type { Consumer, Delivery } from './consumer.ts'

export interface WebhookOptions extends Omit<Consumer, 'handle'> {
  /** https, or http on loopback. */
  readonly url: string
  /** As in Standard Webhooks: `whsec_` and at least 24 random bytes in base64. */
  readonly secret: string
}

const secretPattern = /^whsec_(?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/

/** A consumer that posts each event to one URL, as a CloudEvent with a Standard Webhooks signature. */
export function webhook(options: WebhookOptions): { handle(event: unknown, delivery: Delivery): Promise<void> } {
  checkOption(isObject(options), 'webhook() takes an object with "url" and "secret"')
  const { url, secret, ...consumer }: WebhookOptions = options
  const target = URL.canParse(url) ? new URL(url) : undefined
  const isSafe = target?.protocol === 'https:' || (target?.protocol === 'http:' && isLoopback(target.hostname))
  checkOption(
    isSafe && !target.username && !target.password,
    "A webhook's URL must be https, or http on loopback, with no credentials",
  )
  checkOption(secretPattern.test(secret), `A webhook's secret must be "whsec_" and at least 24 bytes in base64`)
  const signer = new Webhook(secret)
  return {
    ...consumer,
    async handle(_, delivery) {
      const cloudEvent = toCloudEvent(delivery)
      const [body, sentAt] = [JSON.stringify(cloudEvent), new Date()]
      const headers = {
        'content-type': 'application/cloudevents+json',
        'webhook-id': cloudEvent.id,
        'webhook-timestamp': String(Math.floor(sentAt.getTime() / 1000)),
        'webhook-signature': signer.sign(cloudEvent.id, sentAt, body),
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
