// The model that the project simulates: a depot's stock, in two releases of its app.
import { defineCommand, defineEntity, defineModel, reject } from 'ledgerline'
import { z } from 'zod'

const Count = z.object({ count: z.number().int().positive() })
const Label = z.object({ label: z.string() })
const Route = Count.extend({ from: z.string(), to: z.string() })
const initial = (): { stock: number; label: string } => ({ stock: 0, label: '' })
const short = (stock: number): ReturnType<typeof reject> => reject('short', `Only ${stock} left`)

type State = ReturnType<typeof initial>
type Counted = z.infer<typeof Count>

const events = {
  received: { data: Count, evolve: (state: State, { count }: Counted) => ({ ...state, stock: state.stock + count }) },
  taken: { data: Count, evolve: (state: State, { count }: Counted) => ({ ...state, stock: state.stock - count }) },
  labelled: { data: Label, evolve: (state: State, { label }: z.infer<typeof Label>) => ({ ...state, label }) },
}

const commands = {
  receive: { input: Count, onConflict: 'keep', decide: (data: Counted) => [{ event: 'received', data }] as const },
  take: {
    input: Count,
    decide: (data: Counted, { state }: { state: State }) =>
      data.count > state.stock ? short(state.stock) : ([{ event: 'taken', data }] as const),
  },
  /** Its event depends on the state, and an empty bin gives none. */
  clear: {
    decide: (_: unknown, { state }: { state: State }) =>
      state.stock > 0 ? ([{ event: 'taken', data: { count: state.stock } }] as const) : [],
  },
  /** It never has events: it holds, or it is rejected. */
  audit: {
    input: Count,
    decide: ({ count }: Counted, { state }: { state: State }) => (count > state.stock ? short(state.stock) : []),
  },
  label: {
    input: Label,
    onConflict: 'ask',
    decide: (data: z.infer<typeof Label>) => [{ event: 'labelled', data }] as const,
  },
} as const

const oldBin = defineEntity({ initial, events, commands })

const bin = defineEntity({
  initial,
  events: { ...events, halved: { evolve: (state) => ({ ...state, stock: state.stock >> 1 }) } },
  commands: {
    ...commands,
    /** The old release knows neither this command nor its event. */
    halve: { decide: (_, { state }) => (state.stock > 1 ? [{ event: 'halved' }] : short(state.stock)) },
    /** Stricter than in the old release, so a server refuses what a device has allowed. */
    label: {
      ...commands.label,
      decide: (data, { state }) => (data.label === state.label ? reject('same') : [{ event: 'labelled', data }]),
    },
    /** The old release knows its event, and an earlier form of its input. */
    take: {
      version: 2,
      input: Count.extend({ orLess: z.boolean() }),
      upgrade: (input) => ({ ...(input as Counted), orLess: false }),
      decide: ({ count, orLess }, { state: { stock } }) =>
        count > stock && !(orLess && stock > 0)
          ? short(stock)
          : [{ event: 'taken', data: { count: Math.min(count, stock) } }],
    },
  },
})

/** Takes raw appends. Its state depends on the order of its events, and on who wrote them. */
const journal = defineEntity({
  initial: () => ({ digest: 0 }),
  events: {
    noted: {
      data: z.number(),
      evolve: ({ digest }, note, { actor }) => ({ digest: (digest * 31 + note + actor.charCodeAt(0)) % 9973 }),
    },
  },
  allowRawAppends: true,
})

type Order = { placed: boolean; open: boolean; notes: number; parcels: number }

const orderParts = {
  initial: (): Order => ({ placed: false, open: false, notes: 0, parcels: 0 }),
  events: {
    placed: { evolve: (state: Order) => ({ ...state, placed: true, open: true }) },
    closed: { evolve: (state: Order) => ({ ...state, open: false }) },
    noted: { evolve: (state: Order) => ({ ...state, notes: state.notes + 1 }) },
    packed: {
      evolve(state: Order) {
        if (!state.open) throw new Error('The order is not open')
        return { ...state, parcels: state.parcels + 1 }
      },
    },
  },
}
/** Only `mustExist` keeps it from an order that was never placed. */
const note = { onConflict: 'keep', mustExist: true, decide: () => [{ event: 'noted' }] as const } as const
/** Only its event's `evolve` keeps it from a closed order. */
const pack = { onConflict: 'keep', decide: () => [{ event: 'packed' }] as const } as const
const close = {
  mustExist: true,
  decide: (_: unknown, { state }: { state: Order }) =>
    state.open ? ([{ event: 'closed' }] as const) : reject('closed'),
} as const

const oldOrder = defineEntity({ ...orderParts, commands: { note, pack, close } })
const order = defineEntity({
  ...orderParts,
  commands: { comment: { ...note, formerly: ['note'] }, pack, finish: { ...close, formerly: ['close'] } },
})

function overSeveral(entity: typeof oldBin, order: typeof oldOrder) {
  const entities = ({ from, to }: z.infer<typeof Route>) => ({ from: { entity, key: from }, to: { entity, key: to } })
  return {
    move: defineCommand({
      input: Route,
      entities,
      decide: ({ count }, { state }) =>
        count > state.from.stock
          ? short(state.from.stock)
          : { from: [{ event: 'taken', data: { count } }], to: [{ event: 'received', data: { count } }] },
    }),
    /** It makes an order, under a key from `id()`, so losing the race for the stock leaves no order. */
    place: defineCommand({
      input: Count.extend({ from: z.string() }),
      entities: ({ from }, { id }) => ({ from: { entity, key: from }, order: { entity: order, key: id() } }),
      decide: ({ count }, { state: { from } }) =>
        count > from.stock
          ? short(from.stock)
          : { from: [{ event: 'taken', data: { count } }], order: [{ event: 'placed' }] },
    }),
    /** Tops `to` up to the stock of `from`, which it only reads, and so guards. */
    match: defineCommand({
      input: Route,
      entities,
      decide: ({ count }, { state: { from, to } }) => {
        if (count > from.stock) return short(from.stock)
        return from.stock > to.stock ? { to: [{ event: 'received', data: { count: from.stock - to.stock } }] } : {}
      },
    }),
  }
}

export const oldModel = defineModel({
  entities: { bin: oldBin, journal, order: oldOrder },
  commands: overSeveral(oldBin, oldOrder),
})
export const model = defineModel({
  entities: { bin, journal, order },
  commands: overSeveral(bin as unknown as typeof oldBin, order as unknown as typeof oldOrder),
})
