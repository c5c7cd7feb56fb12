// Importing twice finds its events by the IDs that come of this file, so its recipes never change.
import { createHash } from 'node:crypto'
import { canonicalJson } from '@ledgerline/shared'
import type { Incoming } from './source.ts'

export function uuidOf(...parts: unknown[]): string {
  const hex = createHash('sha256').update(JSON.stringify(parts)).digest('hex')
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`
}

/** The same however the payloads are spaced and their keys ordered. `isCanonical` only saves the work of respelling. */
export function contentId(incoming: Incoming, isCanonical = false): string {
  const { entity, entityKey, event, timestampMs, actor, schemaVersion, data, tags, metadata } = incoming
  const payloads = [data, tags, metadata].map((text) => (text && !isCanonical ? canonicalJson(JSON.parse(text)) : text))
  return uuidOf(entity, entityKey, event, timestampMs, actor, schemaVersion, ...payloads)
}
