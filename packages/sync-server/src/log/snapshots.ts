import {
  type ChainEnd,
  compareFold,
  dayMs,
  type EntityRef,
  type EntityRules,
  entityId,
  type Folded,
  FoldRecorder,
  freezeParsed,
  keptSnapshots,
  messageOf,
  type Rules,
  type StateFold,
  type StateRecord,
  stateFold,
  unborn,
} from '@ledgerline/shared'
import { numberKey, type Row } from '../storage/contract.ts'
import { recordFolds, type Start } from './record-folds.ts'
import type { Settings } from './settings.ts'
import { readSnapshotText, snapshotChange } from './snapshot-rows.ts'

/** A larger state, as JSON, is not saved. A Durable Object must hold it several times over while it writes it. */
export const maxSnapshotChars = 16_000_000
const maxWaitingSnapshots = 1000
const maxWaitingBytes = 16 * 1024 * 1024
const maxTriedSnapshots = 3
const maxDroppedPerSave = 10
/** The snapshots of other code are dropped once it has saved none of that entity for this long. */
const keepIdleShelfMs = dayMs

interface Waiting {
  readonly space: string
  readonly rules: EntityRules
  readonly ref: EntityRef
  readonly folded: Folded
  /** About how much memory the state holds. */
  readonly bytes: number
}

/** The first line of a snapshot's text, as JSON. The second is the state. */
interface Header extends ChainEnd {
  readonly savedMs: number
  readonly record: StateRecord
}

interface Snapshot extends Header, Start {
  /** It was folded by the code that runs here. */
  readonly isOwn: boolean
}

/** One of an entity's shelves, as a save finds it. */
interface Shelf {
  readonly name: string
  readonly keys: readonly string[]
  readonly newest: Snapshot | undefined
}

/** Each holds the snapshots of one build of the app, so that in a rolling deploy neither build drops the other's. */
const shelvesOf = (ref: EntityRef): string[] => [1, 2].map((number) => `snapshot\n${entityId(ref)}\n${number}`)
/** Snapshots there have no record of their folds, and are never read. */
const formerShelfOf = (ref: EntityRef): string => `snapshot\n${entityId(ref)}`

const codes = new WeakMap<EntityRules, StateFold>()

/** Saved entity states. They are a cache: one that is damaged, or may come from other code, is passed over. */
export class Snapshots {
  readonly #settings: Settings
  readonly #waiting: Waiting[] = []
  /** Resolves when all that was given to `save` has been tried. */
  flushed: Promise<void> = Promise.resolve()

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** Only a server with a model has states. */
  get #model(): Rules {
    return this.#settings.rules as Rules
  }

  #codeOf(rules: EntityRules): StateFold {
    const code = codes.get(rules) ?? stateFold(this.#model, [rules])
    codes.set(rules, code)
    return code
  }

  async #load(space: string, rules: EntityRules, shelf: string, row: Row): Promise<Snapshot | undefined> {
    const [first, json] = (await readSnapshotText(this.#settings.storage, space, shelf, row))?.split('\n') ?? []
    if (!first || !json) return undefined
    const header: Header = JSON.parse(first)
    const { head, version, record } = header
    return {
      ...header,
      // Commands are decided on these states, so one that is merely unsure is not used either.
      isOwn: compareFold(this.#codeOf(rules), record) === 'same',
      stateChars: json.length,
      readFolded: () => ({ head, version, state: freezeParsed(JSON.parse(json), 'state') }),
    }
  }

  async *#readOwn(
    space: string,
    rules: EntityRules,
    ref: EntityRef,
    afterVersion: number,
    maxVersion: number,
  ): AsyncGenerator<Snapshot> {
    for (const shelf of shelvesOf(ref)) {
      for (let tried = 0, max = maxVersion; tried < maxTriedSnapshots; tried++) {
        const range = { min: numberKey(afterVersion + 1), max: numberKey(max), backward: true, limit: 1 }
        const [row] = await this.#settings.storage.readRows(space, shelf, range)
        if (!row) break
        max = Number(row.key) - 1
        const snapshot = await this.#load(space, rules, shelf, row)
        if (snapshot?.isOwn === false) break
        if (snapshot) yield snapshot
      }
    }
  }

  /** The newest first. The caller must check that a state's head is in the entity's chain. */
  async *read(
    space: string,
    rules: EntityRules,
    ref: EntityRef,
    afterVersion: number,
    maxVersion: number,
  ): AsyncGenerator<Folded> {
    for await (const snapshot of this.#readOwn(space, rules, ref, afterVersion, maxVersion)) yield snapshot.readFolded()
  }

  /** Saves it in the background, unless too much is waiting. */
  save(snapshot: Waiting): void {
    if (!this.#settings.writesCaches || this.#waiting.length >= maxWaitingSnapshots) return
    // The one that is being written does not count, so that of two very large states the newer is saved too.
    if (this.#waiting.slice(1).reduce((sum, { bytes }) => sum + bytes, 0) > maxWaitingBytes) return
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

  /** The entity's shelves: first this code's, or else the one to take over. */
  async #readShelves({ space, rules, ref }: Waiting): Promise<Shelf[]> {
    const shelves: Shelf[] = []
    for (const name of shelvesOf(ref)) {
      const limit = keptSnapshots(rules) + maxDroppedPerSave
      const rows = await this.#settings.storage.readRows(space, name, { backward: true, limit })
      const newest = rows[0] && (await this.#load(space, rules, name, rows[0]))
      shelves.push({ name, keys: rows.map(({ key }) => key), newest })
    }
    const rank = ({ newest }: Shelf): number => (newest?.isOwn ? -2 : (newest?.savedMs ?? -1))
    return shelves.sort((left, right) => rank(left) - rank(right))
  }

  /** A record of all the folds that led to the state. Gives nothing if the log no longer leads there. */
  async #record(
    { space, rules, ref, folded }: Waiting,
    newest: Snapshot | undefined,
  ): Promise<StateRecord | undefined> {
    const entity = { storage: this.#settings.storage, model: this.#model, space, ref }
    const recordFrom = async (start: Start, record?: StateRecord): Promise<StateRecord | undefined> => {
      const recorder = new FoldRecorder(this.#codeOf(rules), record)
      return (await recordFolds(entity, recorder, start, folded)) ? recorder.record() : undefined
    }
    const isNewestEarlier = newest?.isOwn && newest.version <= folded.version
    for await (const earlier of isNewestEarlier ? [newest] : this.#readOwn(space, rules, ref, 0, folded.version)) {
      const record = await recordFrom(earlier, earlier.record)
      if (record) return record
    }
    const first = unborn(this.#model, ref.entity)
    return recordFrom({ ...first, stateChars: 0, readFolded: () => first })
  }

  async #write(waiting: Waiting): Promise<void> {
    const { storage, runtime, log } = this.#settings
    const { space, rules, ref, folded } = waiting
    const json = JSON.stringify(folded.state)
    if (json.length > maxSnapshotChars) {
      const { entity, entityKey } = ref
      return log('warn', 'state too large for a snapshot', {
        space,
        entity,
        entityKey,
        chars: json.length,
        maxSnapshotChars,
      })
    }
    const [shelf, other] = (await this.#readShelves(waiting)) as [Shelf, Shelf]
    const isOwn = shelf.newest?.isOwn
    const key = numberKey(folded.version)
    const kept = [...new Set([key, ...(isOwn ? shelf.keys : [])])].sort().reverse().slice(0, keptSnapshots(rules))
    const record = kept.includes(key) && (await this.#record(waiting, shelf.newest))
    if (!record) return

    const header: Header = { head: folded.head, version: folded.version, savedMs: runtime.now(), record }
    const isOtherIdle = header.savedMs - (other.newest?.savedMs ?? -Infinity) >= keepIdleShelfMs
    const { clear, rows } = snapshotChange(shelf.name, key, `${JSON.stringify(header)}\n${json}`, [
      ...shelf.keys.filter((old) => !kept.includes(old)).map((old) => ({ shelf: shelf.name, key: old })),
      ...(isOtherIdle ? other.keys : []).map((old) => ({ shelf: other.name, key: old })),
    ])
    await storage.writeRows(space, { clear: isOwn ? clear : [...clear, formerShelfOf(ref)], rows })
  }
}
