import { defineEntity, defineModel, defineProjection, reject } from 'ledgerline'
import { z } from 'zod'

/** A position, how many characters to delete there, and the text to put in. */
const Edit = z.tuple([z.int().nonnegative(), z.int().nonnegative(), z.string()])
export type Edit = z.infer<typeof Edit>

const paper = defineEntity({
  initial: () => ({ text: '' }),
  events: {
    edited: {
      data: Edit,
      evolve: ({ text }, [at, deleted, typed]) => ({ text: text.slice(0, at) + typed + text.slice(at + deleted) }),
    },
  },
  commands: {
    edit: {
      input: Edit,
      decide: (data, { state }) =>
        data[0] + data[1] > state.text.length ? reject('beyond-the-end') : [{ event: 'edited', data }],
    },
  },
  snapshots: { every: 10_000, keep: 30 },
})

const typing = defineProjection({
  entities: { paper },
  initial: () => ({ typed: 0, deleted: 0 }),
  project: ({ actor, data: [, deleted, typed] }, rows) =>
    rows.update(actor, (row) => ({ typed: row.typed + typed.length, deleted: row.deleted + deleted })),
})

export const model = defineModel({ entities: { paper }, projections: { typing } })
