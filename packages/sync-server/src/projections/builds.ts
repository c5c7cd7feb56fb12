// Which of a projection's stored builds were made by the code that runs here.
import {
  compareFold,
  hashOf,
  type ProjectionFold,
  type ProjectionRecord,
  type ProjectionRules,
  projectionFold,
  sha256Hex,
} from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import type { Settings } from '../log/settings.ts'
import type { Position } from '../storage/contract.ts'

/** Part of each build's ID. Raise it with any change to what the shelves hold. */
const format = 2
/** Builds whose functions have the same text and whose helpers differ. One more takes the place of the longest idle. */
const maxBuildsPerSource = 8
const maxRememberedComparisons = 10_000

/** Stored as JSON, under the build's ID, so a field here is part of the disk format. */
export interface Checkpoint extends Position {
  /** Made when the build starts from nothing. */
  readonly run: string
  readonly indexCount: number
  readonly savedMs: number
  /** The checksum of the record of its folds, which has a row of its own. */
  readonly recordSum: number
}

/** The build that this code goes on with. */
export interface Chosen {
  readonly buildId: string
  /** Its row in the register, which a change must be guarded by. */
  readonly text: string | null
  /** Absent if the build must start from nothing. */
  readonly checkpoint?: Checkpoint
}

export const registerOf = (name: string): string => `projection\n${name}`
/** Holds each build's record, under its ID. */
export const recordsOf = (name: string): string => `projection\n${name}\nrecords`

/** One projection's builds, in every space. Other code has other builds, so that two releases can serve one space. */
export class Builds {
  readonly rules: ProjectionRules
  readonly code: ProjectionFold
  readonly #settings: Settings
  readonly #ids: readonly string[]
  /** By run and record. */
  readonly #isOwn = new QuickLRU<string, boolean>({ maxSize: maxRememberedComparisons })

  constructor(settings: Settings, rules: ProjectionRules) {
    this.rules = rules
    this.code = projectionFold(rules, settings.limits)
    this.#settings = settings
    const { definition, source } = this.code
    this.#ids = Array.from({ length: maxBuildsPerSource }, (_, place) =>
      sha256Hex(`${format} ${definition} ${source} ${place}`).slice(0, 16),
    )
  }

  /** Gives nothing if the record is damaged, or has moved on since the checkpoint was read. */
  async readRecord(space: string, buildId: string, { recordSum }: Checkpoint): Promise<ProjectionRecord | undefined> {
    const range = { keys: [buildId], limit: 1 }
    const [row] = await this.#settings.storage.readRows(space, recordsOf(this.rules.name), range)
    return row && hashOf(row.value) === recordSum ? JSON.parse(row.value) : undefined
  }

  /** Spares a checkpoint that this process wrote the comparison. */
  noteOwn({ run, recordSum }: Checkpoint): void {
    this.#isOwn.set(`${run} ${recordSum}`, true)
  }

  async #readRegister(space: string): Promise<Required<Chosen>[]> {
    const range = { keys: this.#ids, limit: maxBuildsPerSource }
    const rows = await this.#settings.storage.readRows(space, registerOf(this.rules.name), range)
    return rows.map(({ key, value }) => ({ buildId: key, text: value, checkpoint: JSON.parse(value) }))
  }

  /** The furthest build that this code would have made too, or else the place for a new one. */
  async choose(space: string): Promise<Chosen> {
    const stored = await this.#readRegister(space)
    for (const build of stored.sort((left, right) => right.checkpoint.sequence - left.checkpoint.sequence)) {
      const { buildId, checkpoint, text } = build
      const key = `${checkpoint.run} ${checkpoint.recordSum}`
      if (!this.#isOwn.has(key)) {
        const record = await this.readRecord(space, buildId, checkpoint)
        // Another process has moved it on, and so made progress itself.
        if (!record && !(await this.#readRegister(space)).some((now) => now.text === text)) return this.choose(space)
        this.#isOwn.set(key, compareFold(this.code, record) === 'same')
      }
      if (this.#isOwn.get(key)) return build
    }
    const free = this.#ids.find((id) => !stored.some(({ buildId }) => buildId === id))
    const [idlest] = stored.sort((left, right) => left.checkpoint.savedMs - right.checkpoint.savedMs)
    return free === undefined && idlest ? { ...idlest, checkpoint: undefined } : { buildId: free as string, text: null }
  }
}
