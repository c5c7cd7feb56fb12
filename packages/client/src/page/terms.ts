// Names for what a worker's model and features offer, so that tabs can tell which of their workers can serve a call.
import { isObject } from '@ledgerline/shared'
import type { Method } from './link.ts'

/** Each term that a worker knows, with its version. */
export type Vocabulary = ReadonlyMap<string, number>

export function termOf(kind: 'entity' | 'event' | 'command' | 'projection' | 'feature', ...names: unknown[]): string {
  return JSON.stringify([kind, ...names])
}

/** A command or an event, whose payload has the shape of one version and could be misread as that of another. */
export function namesPayload(term: string): boolean {
  return /^\["(command|event)"/.test(term)
}

function objectsIn(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.filter(isObject) : []
}

/** The terms that a call may rest on. Its arguments have not been checked, so some may name nothing. */
export function termsUsedBy(method: Method, args: readonly unknown[]): string[] {
  const subject = args[method === 'watch' ? 1 : 0]
  if (!isObject(subject)) return []
  const { kind, entity, command, projection, feature, writes } = subject
  return [
    termOf('entity', entity),
    termOf('command', entity, command),
    termOf('projection', projection),
    termOf('feature', feature ?? kind),
    ...objectsIn(writes).flatMap((write) => [
      termOf('entity', write.entity),
      ...objectsIn(write.events).map(({ event }) => termOf('event', write.entity, event)),
    ]),
  ]
}
