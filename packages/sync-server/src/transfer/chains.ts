import { type ChainEnd, type EntityRef, entityId, showEntity } from '@ledgerline/shared'
import type { FileDriver } from '../node/sqlite.ts'

/** Where the chain of each entity ends, so far in a walk through a log. */
export class Chains {
  readonly #scratch: FileDriver

  constructor(scratch: FileDriver) {
    this.#scratch = scratch
    scratch.script(`CREATE TEMP TABLE IF NOT EXISTS chains (id TEXT PRIMARY KEY, head TEXT, version INTEGER) WITHOUT ROWID;
      DELETE FROM chains`)
  }

  endOf(ref: EntityRef): ChainEnd | undefined {
    return this.#scratch.all<ChainEnd>('SELECT head, version FROM chains WHERE id = ?', entityId(ref))[0]
  }

  extend(ref: EntityRef, eventId: string, version: number): void {
    this.#scratch.run('INSERT OR REPLACE INTO chains VALUES (?, ?, ?)', entityId(ref), eventId, version)
  }
}

/** Says why an event cannot come next in its chain. A link that it leaves out is taken as right. */
export function linkProblem(
  { head, version: newest }: ChainEnd,
  event: EntityRef & { readonly previousId?: string | null; readonly version?: number },
): string | undefined {
  const { previousId = head, version = newest + 1 } = event
  if (previousId === head && version === newest + 1) return undefined
  const entity = showEntity(event)
  if (previousId === head) return `it is version ${version} of ${entity}, and the next version is ${newest + 1}`
  if (previousId === null) return `it is a second first event of ${entity}`
  const truth = head === null ? `${entity} has no event before it` : `the newest event of ${entity} is ${head}`
  return `it follows the event ${previousId}, and ${truth}`
}
