import { defineEntity, defineModel, reject } from 'ledgerline'
import { z } from 'zod'

/** A seat that one person can book. Put your app's model here. */
const seat = defineEntity({
  initial: () => ({ bookedBy: null as string | null }),
  events: {
    booked: { data: z.object({ by: z.string() }), evolve: (_, { by }) => ({ bookedBy: by }) },
  },
  commands: {
    book: {
      decide: (_, { state, actor }) =>
        state.bookedBy ? reject('taken', `Booked by ${state.bookedBy}`) : [{ event: 'booked', data: { by: actor } }],
    },
  },
})

export const model = defineModel({ entities: { seat } })
