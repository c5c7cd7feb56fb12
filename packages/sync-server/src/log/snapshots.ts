import {
  type EntityRef,
  type EntityRules,
  entityId,
  type Folded,
  fingerprintOfEntity,
  freezeJson,
  keptSnapshots,
  messageOf,
  sha256Hex,
} from '@ledgerline/shared'
import { maxRowChars, numberKey } from '../storage/contract.ts'
import type { Settings } from './settings.ts'

const maxWaitingSnapshots = 1000
const maxTriedSnapshots = 3
const maxDroppedPerSave = 10

interface Waiting {
  readonly space: string
  readonly rules: EntityRules
  readonly ref: EntityRef
  readonly folded: Folded
}

const shelfOf = (ref: EntityRef): string => `snapshot\n${entityId(ref)}`

/** Saved entity states. They are a cache: one that is damaged, or from another definition, is passed over. */
export class Snapshots {
  readonly #settings: Settings
  readonly #waiting: Waiting[] = []
  /** Resolves when all that was given to `save` has been tried. */
  flushed: Promise<void> = Promise.resolve()

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** The newest first. The caller must check that a state's head is in the entity's chain. */
  async *read(
    space: string,
    rules: EntityRules,
    ref: EntityRef,
    afterVersion: number,
    maxVersion: number,
  ): AsyncGenerator<Folded> {
    let max = maxVersion
    for (let tried = 0; tried < maxTriedSnapshots; tried++) {
      const range = { min: numberKey(afterVersion + 1), max: numberKey(max), backward: true, limit: 1 }
      const [row] = await this.#settings.storage.readRows(space, shelfOf(ref), range)
      if (!row) return
      max = Number(row.key) - 1
      const split = row.value.indexOf('\n')
      const json = row.value.slice(split + 1)
      if (row.value.slice(0, split) !== sha256Hex(fingerprintOfEntity(rules) + json)) continue
      const { head, version, state } = JSON.parse(json)
      yield { head, version, state: freezeJson(state, 'state') }
    }
  }

  /** Saves it in the background. */
  save(snapshot: Waiting): void {
    if (!this.#settings.writesCaches || this.#waiting.length >= maxWaitingSnapshots) return
    if (this.#waiting.push(snapshot) === 1) this.flushed = this.#flush()
  }

  async #flush(): Promise<void> {
    for (let next = this.#waiting[0]; next; next = this.#waiting[0]) {
      await this.#write(next).catch((thrown) =>
        this.#settings.log('warn', 'snapshot failed', { cause: messageOf(thrown) }),
      )
      this.#waiting.shift()
    }
  }

  async #write({ space, rules, ref, folded }: Waiting): Promise<void> {
    const { storage } = this.#settings
    const json = JSON.stringify(folded)
    if (json.length > maxRowChars) return
    const [shelf, key, keep] = [shelfOf(ref), numberKey(folded.version), keptSnapshots(rules)]
    const saved = await storage.readRows(space, shelf, { backward: true, limit: keep + maxDroppedPerSave })
    const keys = [...new Set([key, ...saved.map((row) => row.key)])].sort().reverse()
    const dropped = keys.slice(keep).map((old) => ({ shelf, key: old, value: null }))
    const value = `${sha256Hex(fingerprintOfEntity(rules) + json)}\n${json}`
    if (keys.indexOf(key) < keep) await storage.writeRows(space, { rows: [{ shelf, key, value }, ...dropped] })
  }
}
