import { defineEntity, defineModel, reject } from 'ledgerline'
import { z } from 'zod'

/** One row of the log: its number in the file, and each column that has a value. */
const Update = z.object({ row: z.number().int().positive(), fields: z.record(z.string(), z.string()) })

export type Update = z.infer<typeof Update>

export interface IncidentState {
  readonly rows: readonly number[]
  /** The row that stands last in the file, whatever order the rows arrived in. */
  readonly lastRow: number
  readonly state: string
  readonly madeSla: boolean
  readonly priority: string
}

const incident = defineEntity({
  initial: (): IncidentState => ({ rows: [], lastRow: 0, state: '', madeSla: false, priority: '' }),
  events: {
    updated: {
      data: Update.extend({ late: z.boolean() }),
      evolve(before, { row, fields: { incident_state: state = '', made_sla: madeSla = '', priority = '' } }) {
        const rows = [...before.rows, row]
        return row < before.lastRow
          ? { ...before, rows }
          : { rows, lastRow: row, state, madeSla: /^true$/i.test(madeSla), priority }
      },
    },
  },
  commands: {
    // `late` depends on the state, so a collision can change the event.
    record: {
      input: Update,
      decide: (update, { state }) =>
        state.rows.includes(update.row)
          ? reject('recorded', `Row ${update.row} is already recorded`)
          : [{ event: 'updated', data: { ...update, late: update.row < state.lastRow } }],
    },
  },
})

export const model = defineModel({ entities: { incident } })
