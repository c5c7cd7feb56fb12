import type { Delivery } from './consumer.ts'

const sequenceDigits = 16

/** CloudEvents 1.0, in its JSON format. */
export function toCloudEvent({
  space,
  json,
}: Pick<Delivery, 'space' | 'json'>): Record<string, unknown> & { id: string } {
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
