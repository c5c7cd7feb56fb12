import { canonicalJson } from '../data/compare.ts'
import { contentOf } from './chain.ts'
import type { EntityRef, EventContent, IssuedCommand } from './types.ts'

interface Meant {
  readonly command?: IssuedCommand
  readonly writes?: readonly (EntityRef & { readonly events: readonly EventContent[] })[]
}

/**
 * What an append means, as canonical JSON: the part that no retry or rebase changes.
 * Servers store its digest under the append key, so the recipe never changes.
 */
export function intentOf({ command, writes = [] }: Meant, actor: string | undefined): string {
  if (command) {
    const { name, entityKey, input } = command
    return canonicalJson({ actor, command: { name, entityKey, input } })
  }
  return canonicalJson({
    actor,
    writes: writes.map(({ entity, entityKey, events }) => ({ entity, entityKey, events: events.map(contentOf) })),
  })
}
