import { compileModel } from '@ledgerline/shared'
import type { LedgerOptions } from '../engine/open-engine.ts'
import { termOf, type Vocabulary } from '../page/terms.ts'

export function vocabularyOf(ledger: LedgerOptions): Vocabulary {
  const terms = new Map<string, number>()
  try {
    const { entities, commands, projections } = compileModel(ledger.model)
    for (const { name, version, events } of entities.values()) {
      terms.set(termOf('entity', name), version)
      for (const [event, rules] of events) terms.set(termOf('event', name, event), rules.version)
    }
    for (const { name, owner, version } of commands.values())
      terms.set(termOf('command', owner?.name, owner ? name.slice(owner.name.length + 1) : name), version)
    for (const [name, { version = 1 }] of Object.entries(projections as Record<string, { version?: number }>))
      terms.set(termOf('projection', name), version)
    for (const { name } of ledger.features ?? []) terms.set(termOf('feature', name), 1)
    if ('hasSql' in ledger.storage) terms.set(termOf('feature', 'sql'), 1)
  } catch {
    // Opening a store with these options reports what is wrong with them.
  }
  return terms
}
