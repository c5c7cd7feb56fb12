// The bank, with a projection of each sort.
import { defineModel, defineProjection } from 'ledgerline'
import { account, model as bank, note } from './bank.ts'

/** What each actor has paid in and out. */
export const flows = defineProjection({
  entities: { account },
  initial: () => ({ paidIn: 0, paidOut: 0 }),
  indexes: ['paidIn'],
  project(event, rows) {
    if (event.event === 'renamed') return
    const field = event.event === 'deposited' ? 'paidIn' : 'paidOut'
    rows.update(event.actor, (row) => ({ ...row, [field]: row[field] + event.data.amount }))
  },
})

/** How many accounts hold each number of tens. Empty bands have no row. */
export const bands = defineProjection({
  entities: { account },
  withStates: true,
  initial: () => ({ accounts: 0 }),
  project({ before, after, version }, rows) {
    const band = (state: typeof after) => `${Math.floor(state.balance / 10)}`
    if (version > 1) rows.update(band(before), ({ accounts }) => ({ accounts: accounts - 1 }))
    if (rows.get(band(before))?.accounts === 0) rows.delete(band(before))
    rows.update(band(after), ({ accounts }) => ({ accounts: accounts + 1 }))
  },
})

/** Each note's newest line, as it is. A null line removes the row. */
export const latest = defineProjection({
  entities: { note },
  initial: () => ({}) as Record<string, unknown>,
  indexes: ['x', ['y', 'x']],
  project: ({ entityKey, data }, rows) =>
    data === null ? rows.delete(entityKey) : rows.set(entityKey, data as Record<string, unknown>),
})

export const model = defineModel({ ...bank, projections: { flows, bands, latest } })
