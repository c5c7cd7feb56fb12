import { checkOption, isObject, type Model } from '@ledgerline/shared'
import { Webhook } from 'standardwebhooks'
import { isLoopback } from '../http/origins.ts'
import type { Consumer, Delivery } from './consumer.ts'

export interface WebhookOptions<Of extends Model = Model> extends Omit<Consumer<Of>, 'handle'> {
  /** https, or http on loopback. */
  readonly url: string
  /** As in Standard Webhooks: `whsec_` and at least 24 random bytes in base64. */
  readonly secret: string
}

const secretPattern = /^whsec_(?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/
const sequenceDigits = 16

/** CloudEvents 1.0, in its JSON format. */
function toCloudEvent({ space, json }: Delivery): Record<string, unknown> & { id: string } {
  const {
    eventId,
    part,
    entity,
    entityKey,
    event,
    timestamp,
    data,
    sequence,
    version,
    actor,
    schemaVersion,
    tags,
    metadata,
  } = json
  return {
    specversion: '1.0',
    id: part === undefined ? eventId : `${eventId}-${part}`,
    source: `/spaces/${encodeURIComponent(space)}`,
    type: `${entity}.${event}`,
    subject: entityKey,
    time: timestamp,
    datacontenttype: 'application/json',
    data,
    // The sequence extension orders by text.
    sequence: String(sequence).padStart(sequenceDigits, '0'),
    entityversion: version,
    schemaversion: schemaVersion,
    actor,
    // An extension's value cannot be an array or an object.
    tags: tags && JSON.stringify(tags),
    metadata: metadata && JSON.stringify(metadata),
  }
}

/** A consumer that posts each event to one URL, as a CloudEvent with a Standard Webhooks signature. */
export function webhook<Of extends Model = Model>(options: WebhookOptions<NoInfer<Of>>): Consumer<Of> {
  checkOption(isObject(options), 'webhook() takes an object with "url" and "secret"')
  const { url, secret, ...consumer }: WebhookOptions<Of> = options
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
