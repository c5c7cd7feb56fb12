import {
  entityOfId,
  entryOf,
  freezeParsed,
  isStateKey,
  keyPart,
  LedgerlineError,
  type ProjectionRules,
  quote,
  type RowChanges,
  type RowPlans,
  type RowQuery,
  type RowView,
  showEntity,
} from '@ledgerline/shared'
import { maxRowChars, type RowChange, type ServerStorage } from '../storage/contract.ts'

const firstScanRows = 1000
const maxScanRows = 100_000
const keysPerRead = 1000

/** The shelves of one build of a projection: one for its entities' states, and one for each index. */
export function shelvesOf(name: string, buildId: string, indexCount: number): string[] {
  return Array.from({ length: indexCount + 1 }, (_, place) => `projection\n${name}\n${buildId}\n${place}`)
}

/** One projection's rows in one space. Each index holds whole rows, so that a query is one read of one moment. */
export class Table {
  readonly #storage: ServerStorage
  readonly #space: string
  readonly #rules: ProjectionRules
  readonly #stateShelf: string
  readonly #indexShelves: readonly string[]

  constructor(storage: ServerStorage, space: string, rules: ProjectionRules, buildId: string) {
    this.#storage = storage
    this.#space = space
    this.#rules = rules
    const [stateShelf = '', ...indexShelves] = shelvesOf(rules.name, buildId, rules.indexes.length)
    this.#stateShelf = stateShelf
    this.#indexShelves = indexShelves
  }

  /** Puts these rows into `loaded`, the absent ones too. */
  async load(wanted: readonly string[], loaded: RowChanges): Promise<void> {
    for (const key of wanted) loaded.set(key, undefined)
    for (const [shelf, ofStates] of [
      [this.#stateShelf, true],
      [this.#indexShelves[0] as string, false],
    ] as const) {
      const keys = wanted.filter((key) => isStateKey(key) === ofStates).map(keyPart)
      for (let start = 0; start < keys.length; start += keysPerRead) {
        const range = { keys: keys.slice(start, start + keysPerRead), limit: keysPerRead }
        for (const row of await this.#storage.readRows(this.#space, shelf, range)) {
          const [key, value] = JSON.parse(row.value)
          loaded.set(key, freezeParsed(value, 'row'))
        }
      }
    }
  }

  /** What to write for these changes. `before` holds each of their rows as it is stored. */
  writesFor(changes: RowChanges, before: RowChanges): NonNullable<RowChange['rows']> {
    return [...changes].flatMap(([key, value]) => {
      const text = value === undefined ? null : JSON.stringify([key, value])
      if (text && text.length > maxRowChars) {
        const what = isStateKey(key)
          ? `the state of ${showEntity(entityOfId(key))}, for withStates`
          : `the row ${quote(key)}`
        const problem = `cannot keep ${what}: it is over ${maxRowChars} characters of JSON`
        throw new LedgerlineError('too-large', `The projection ${quote(this.#rules.name)} ${problem}.`)
      }
      if (isStateKey(key)) return [{ shelf: this.#stateShelf, key: keyPart(key), value: text }]
      const old = before.get(key)
      return this.#rules.indexes.flatMap((fields, index) => {
        const shelf = this.#indexShelves[index] as string
        const [from, to] = [old, value].map((row) => (row === undefined ? undefined : entryOf(fields, key, row)))
        return [
          ...(from && from !== to ? [{ shelf, key: from, value: null }] : []),
          ...(to ? [{ shelf, key: to, value: text }] : []),
        ]
      })
    })
  }

  /** Gives nothing if so many entries do not settle the query. */
  async #scan({ index, min, max, backward, take }: RowQuery, size: number): Promise<RowView[] | undefined> {
    const shelf = this.#indexShelves[index] as string
    const stored = await this.#storage.readRows(this.#space, shelf, { min, max, backward, limit: size + 1 })
    const { rows, isComplete } = take(
      stored.map((row) => {
        const [key, value] = JSON.parse(row.value)
        return [row.key, { key, value, pending: false }]
      }),
    )
    return isComplete || stored.length <= size ? rows : undefined
  }

  /** Tries each plan in turn. A read that falls short is made again, longer: two reads could see a row twice, or miss it. */
  async query(plans: RowPlans): Promise<RowView[]> {
    const { needed } = plans[0]
    for (
      let size = needed < maxScanRows ? Math.max(needed, 1) : firstScanRows;
      ;
      size = Math.min(size * 10, maxScanRows)
    ) {
      for (const plan of plans) {
        const rows = await this.#scan(plan, size)
        if (rows) return rows
      }
      if (size < maxScanRows) continue
      const advice = 'Give it a limit, and the projection an index for it.'
      throw new LedgerlineError('too-large', `The query looks at more than ${maxScanRows} rows. ${advice}`)
    }
  }
}
