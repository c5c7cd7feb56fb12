import { dayMs, FoldRecorder, hashOf, type RowChanges } from '@ledgerline/shared'
import { toEvent } from '../log/history.ts'
import type { Settings } from '../log/settings.ts'
import { logStart, maxRowChars } from '../storage/contract.ts'
import { type Builds, type Checkpoint, type Chosen, recordsOf, registerOf } from './builds.ts'
import { projectPage } from './project-page.ts'
import { shelvesOf, Table } from './table.ts'

const pageSize = { maxEvents: 1000, maxBytes: 4 * 1024 * 1024 }
const maxBuilds = 100
/** The rows of other code are dropped once nobody has moved them on for this long. */
const keepIdleBuildMs = dayMs

/** Leaves room in the row for what a record holds besides its samples' input. */
const maxRecordChars = maxRowChars / 2

/** Where a build stands. */
export interface Reached extends Checkpoint {
  readonly buildId: string
}

/** This code's rows of a projection, in one space. Rows, record and checkpoint move together, and only from where they stood. */
export class Build {
  readonly #settings: Settings
  readonly #space: string
  readonly #builds: Builds

  constructor(settings: Settings, space: string, builds: Builds) {
    this.#settings = settings
    this.#space = space
    this.#builds = builds
  }

  table(buildId: string): Table {
    return new Table(this.#settings.storage, this.#space, this.#builds.rules, buildId)
  }

  async checkpoint(): Promise<Checkpoint | undefined> {
    return (await this.#builds.choose(this.#space)).checkpoint
  }

  async #hasMoved({ buildId, text }: Chosen): Promise<boolean> {
    const shelf = registerOf(this.#builds.rules.name)
    const [row] = await this.#settings.storage.readRows(this.#space, shelf, { keys: [buildId], limit: 1 })
    return (row?.value ?? null) !== text
  }

  /** Takes one page of events, unless it is at `head` already. Gives nothing if another process got in first. */
  async step(head: number): Promise<Reached | undefined> {
    const { storage, runtime } = this.#settings
    const [space, builds] = [this.#space, this.#builds]
    const { name, indexes, entities } = builds.rules
    const chosen = await builds.choose(space)
    const { buildId, text, checkpoint: saved } = chosen
    const isOfThisLog = saved && (await storage.readToken(space, saved.sequence)) === saved.token
    if (isOfThisLog && saved.sequence >= head) return { ...saved, buildId }
    const record = isOfThisLog ? await builds.readRecord(space, buildId, saved) : undefined
    if (isOfThisLog && !record && (await this.#hasMoved(chosen))) return undefined
    const from = record && saved
    const [table, recorder] = [this.table(buildId), new FoldRecorder(builds.code, record)]

    const stored = await storage.readEvents(space, { min: (from ?? logStart).sequence + 1 }, pageSize)
    const last = stored.at(-1)
    if (!last) throw new Error('the log was replaced while it was being read')
    const loaded: RowChanges = new Map()
    let changes: RowChanges
    try {
      const events = stored.filter(({ entity }) => entities.has(entity)).map(toEvent)
      const rows = { loaded: from && loaded, load: (keys: string[]) => table.load(keys, loaded) }
      changes = await projectPage(builds.rules, events, rows, this.#settings.limits, recorder)
    } catch (thrown) {
      // A handler may have thrown only because it was given rows that another process had moved on.
      if (await this.#hasMoved(chosen)) return undefined
      throw thrown
    }
    if (from && indexes.length > 1)
      await table.load(
        [...changes.keys()].filter((key) => !loaded.has(key)),
        loaded,
      )
    // With the keys' order alone, a row's old entry is known without reading it.
    else if (from) for (const key of changes.keys()) loaded.set(key, null)

    const { sequence, token } = last
    const recordText = JSON.stringify(recorder.record(maxRecordChars))
    const next = {
      sequence,
      token,
      run: from?.run ?? runtime.uuid(),
      indexCount: indexes.length,
      savedMs: runtime.now(),
      recordSum: hashOf(recordText),
    }
    const isRecordNew = next.recordSum !== from?.recordSum
    const isSaved = await storage.writeRows(space, {
      guard: { shelf: registerOf(name), key: buildId, expected: text, value: JSON.stringify(next) },
      clear: from ? [] : shelvesOf(name, buildId, indexes.length),
      rows: [
        ...table.writesFor(changes, loaded),
        ...(isRecordNew ? [{ shelf: recordsOf(name), key: buildId, value: recordText }] : []),
      ],
    })
    builds.noteOwn(next)
    return isSaved ? { ...next, buildId } : undefined
  }

  async dropIdleBuilds(ownId: string): Promise<void> {
    const { storage, runtime } = this.#settings
    const { name } = this.#builds.rules
    const shelf = registerOf(name)
    for (const { key, value } of await storage.readRows(this.#space, shelf, { limit: maxBuilds })) {
      const { savedMs, indexCount }: Checkpoint = JSON.parse(value)
      if (key === ownId || runtime.now() - savedMs < keepIdleBuildMs) continue
      await storage.writeRows(this.#space, {
        guard: { shelf, key, expected: value, value },
        clear: shelvesOf(name, key, indexCount),
        rows: [shelf, recordsOf(name)].map((of) => ({ shelf: of, key, value: null })),
      })
    }
  }
}
