import type { RowView } from '@ledgerline/shared'
import type { LiveProjection } from '../projections/live-projection.ts'
import type { Attempt } from './derived-tables.ts'
import { insert } from './rows.ts'

interface Copy {
  readonly revision: number
  readonly rows: ReadonlyMap<string, RowView>
}

/** Keeps the table behind the view `projections` equal to the projections' own rows. */
export class ProjectionRows {
  readonly #attempt: Attempt
  /** What the table holds, by projection. Absent until the first refresh, which empties it. */
  #copies: Map<string, Copy> | undefined

  constructor(attempt: Attempt) {
    this.#attempt = attempt
  }

  /** Call it in the replica's queue, when they are current. It writes only the rows that have changed. */
  async refresh(projections: readonly LiveProjection[]): Promise<void> {
    const before = this.#copies
    const moved = projections.filter(({ rules, table }) => before?.get(rules.name)?.revision !== table.revision)
    if (before && moved.length === 0) return
    await this.#attempt((db) =>
      db.transaction(async (tx) => {
        if (!before) await tx.exec('DELETE FROM ledgerline.projection_rows')
        for (const { rules, table } of moved) {
          const old = before?.get(rules.name)?.rows ?? new Map<string, RowView>()
          const gone = [...old.values()].filter((row) => table.rows.get(row.key) !== row).map(({ key }) => key)
          const added = [...table.rows.values()].filter((row) => old.get(row.key) !== row)
          await tx.query(
            `DELETE FROM ledgerline.projection_rows
             WHERE projection = $1 AND key IN (SELECT json_array_elements_text($2::text::json))`,
            [rules.name, JSON.stringify(gone)],
          )
          await insert(
            tx,
            'ledgerline.projection_rows',
            added.map((row) => ({ projection: rules.name, ...row })),
          )
        }
      }),
    )
    this.#copies = new Map(before)
    for (const { rules, table } of moved)
      this.#copies.set(rules.name, { revision: table.revision, rows: new Map(table.rows) })
  }
}
