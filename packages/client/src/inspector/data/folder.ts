import { type EntityRef, entityId, type Folded, foldEvent, type Rules, unborn } from '@ledgerline/shared'
import { type Chain, eventAt, type ShownEvent } from './chain.ts'

const versionsPerCheckpoint = 500
const maxBusyMs = 8

/** Reads an entity's confirmed events after a version, past what the panel holds in memory. */
export type ReadChain = (ref: EntityRef, afterVersion: number) => AsyncIterable<readonly ShownEvent[]>

/** Folds one entity at a time, from checkpoints, so that a slider over a long chain keeps up. Calls must not overlap. */
export class Folder {
  readonly #rules: Rules
  readonly #readChain: ReadChain
  #of: string | undefined
  #checkpoints: Folded[] = []

  constructor(rules: Rules, readChain: ReadChain) {
    this.#rules = rules
    this.#readChain = readChain
  }

  async fold(chain: Chain, version: number): Promise<Folded> {
    const of = `${chain.generation}\n${entityId(chain)}`
    if (of !== this.#of) this.#checkpoints = [unborn(this.#rules, chain.entity)]
    this.#of = of
    const checkpoints = this.#checkpoints
    let folded = checkpoints[Math.floor(version / versionsPerCheckpoint)] ?? (checkpoints.at(-1) as Folded)
    const apply = (event: ShownEvent): void => {
      folded = foldEvent(this.#rules, chain, folded, event)
      const isDue = folded.version === checkpoints.length * versionsPerCheckpoint
      if (isDue && folded.version <= chain.confirmedVersion) checkpoints.push(folded)
    }

    const lastUnheld = Math.min(version, chain.version - chain.events.length)
    if (folded.version < lastUnheld) {
      for await (const events of this.#readChain(chain, folded.version)) {
        for (const event of events) if (event.version <= lastUnheld) apply(event)
        if (folded.version === lastUnheld) break
      }
    }
    for (let busySinceMs = performance.now(); folded.version < version; ) {
      const event = eventAt(chain, folded.version + 1)
      if (!event) throw new Error(`Version ${folded.version + 1} is no longer in the log.`)
      apply(event)
      if (performance.now() - busySinceMs < maxBusyMs) continue
      await new Promise((resolve) => setTimeout(resolve))
      busySinceMs = performance.now()
    }
    return folded
  }
}
