import { dayMs, type ProjectionRules, type RowChanges } from '@ledgerline/shared'
import { toEvent } from '../log/history.ts'
import type { Settings } from '../log/settings.ts'
import { logStart, type Position, type Row } from '../storage/contract.ts'
import { projectPage } from './project-page.ts'
import { shelvesOf, Table } from './table.ts'

const pageSize = { maxEvents: 1000, maxBytes: 4 * 1024 * 1024 }
const maxBuilds = 100
/** The rows of another definition are dropped once nobody has moved them on for this long. */
const keepIdleBuildMs = dayMs

/** Stored as JSON, under the build's ID, so a field here is part of the disk format. */
export interface Checkpoint extends Position {
  /** Made when the build starts from nothing. */
  readonly run: string
  readonly indexCount: number
  readonly savedMs: number
}

/** One definition of a projection, in one space. Rows and checkpoint move together, and only from where they stood. */
export class Build {
  readonly table: Table
  readonly #settings: Settings
  readonly #space: string
  readonly #rules: ProjectionRules
  readonly #register: string

  constructor(settings: Settings, space: string, rules: ProjectionRules) {
    this.table = new Table(settings.storage, space, rules)
    this.#settings = settings
    this.#space = space
    this.#rules = rules
    this.#register = `projection\n${rules.name}`
  }

  async #readOwn(): Promise<Row | undefined> {
    const range = { keys: [this.table.buildId], limit: 1 }
    return (await this.#settings.storage.readRows(this.#space, this.#register, range))[0]
  }

  async checkpoint(): Promise<Checkpoint | undefined> {
    return JSON.parse((await this.#readOwn())?.value ?? 'null') ?? undefined
  }

  /** Takes one page of events, unless it is at `head` already. Gives nothing if another process got in first. */
  async step(head: number): Promise<Checkpoint | undefined> {
    const { storage, runtime } = this.#settings
    const [space, { name, indexes, entities }, { buildId }] = [this.#space, this.#rules, this.table]
    const text = (await this.#readOwn())?.value ?? null
    const saved: Checkpoint | null = JSON.parse(text ?? 'null')
    const from = saved && (await storage.readToken(space, saved.sequence)) === saved.token ? saved : undefined
    if (from && from.sequence >= head) return from

    const stored = await storage.readEvents(space, { min: (from ?? logStart).sequence + 1 }, pageSize)
    const last = stored.at(-1)
    if (!last) throw new Error('the log was replaced while it was being read')
    const loaded: RowChanges = new Map()
    let changes: RowChanges
    try {
      const events = stored.filter(({ entity }) => entities.has(entity)).map(toEvent)
      const rows = { loaded: from && loaded, load: (keys: string[]) => this.table.load(keys, loaded) }
      changes = await projectPage(this.#rules, events, rows, this.#settings.limits)
    } catch (thrown) {
      // A handler may have thrown only because it was given rows that another process had moved on.
      if (((await this.#readOwn())?.value ?? null) !== text) return undefined
      throw thrown
    }
    if (from && indexes.length > 1)
      await this.table.load(
        [...changes.keys()].filter((key) => !loaded.has(key)),
        loaded,
      )
    // With the keys' order alone, a row's old entry is known without reading it.
    else if (from) for (const key of changes.keys()) loaded.set(key, null)

    const { sequence, token } = last
    const next = {
      sequence,
      token,
      run: from?.run ?? runtime.uuid(),
      indexCount: indexes.length,
      savedMs: runtime.now(),
    }
    const isSaved = await storage.writeRows(space, {
      guard: { shelf: this.#register, key: buildId, expected: text, value: JSON.stringify(next) },
      clear: from ? [] : shelvesOf(name, buildId, indexes.length),
      rows: this.table.writesFor(changes, loaded),
    })
    return isSaved ? next : undefined
  }

  async dropIdleBuilds(): Promise<void> {
    const { storage, runtime } = this.#settings
    const shelf = this.#register
    for (const { key, value } of await storage.readRows(this.#space, shelf, { limit: maxBuilds })) {
      const { savedMs, indexCount }: Checkpoint = JSON.parse(value)
      if (key === this.table.buildId || runtime.now() - savedMs < keepIdleBuildMs) continue
      await storage.writeRows(this.#space, {
        guard: { shelf, key, expected: value, value },
        clear: shelvesOf(this.#rules.name, key, indexCount),
        rows: [{ shelf, key, value: null }],
      })
    }
  }
}
