// One model in many builds, none of which raises a version.
import { defineEntity, defineModel, defineProjection, reject } from 'ledgerline'
import { z } from 'zod'

const same = (value) => value

/** Every call of an `evolve` or of `project`. */
export const calls = { evolve: 0, project: 0 }

/** The builds of `received`. The last differs only for an amount that is neither among the first nor an extreme. */
const texts = {
  plain: (units) => (state, amount) => {
    calls.evolve++
    return { ...state, stock: state.stock + units(amount) }
  },
  minified: (u) => (s, a) => {
    calls.evolve++
    return { ...s, stock: s.stock + u(a) }
  },
  corrected: () => (state, amount) => ({ ...state, stock: state.stock + amount / 2 }),
  rareBranch: (units) => (state, amount) => ({ ...state, stock: state.stock + (amount === 42 ? 0 : units(amount)) }),
}

/** Each option but `text` and `start` is a helper, so it changes the text of no function in the model. */
export function stockModel({
  text = 'plain',
  start = 0,
  units = same,
  recount = same,
  upgrade = same,
  upcast = same,
  decode = same,
  weigh = same,
  snapshots = {},
} = {}) {
  const item = defineEntity({
    initial: () => ({ stock: start }),
    events: {
      received: { data: z.number(), evolve: texts[text](units) },
      issued: { data: z.number(), evolve: (state, amount) => ({ stock: state.stock - amount }) },
      found: { data: z.number(), evolve: (state, amount) => ({ stock: state.stock + recount(amount) }) },
      returned: {
        version: 2,
        data: z.number(),
        upgrade: (amount) => upgrade(amount),
        evolve: (state, amount) => ({ stock: state.stock + amount }),
      },
      scanned: {
        data: z.number(),
        codec: { encode: (amount) => Uint8Array.of(amount), decode: (bytes) => decode(bytes[0]) },
        evolve: (state, amount) => ({ stock: state.stock + amount }),
      },
    },
    upcasters: { delivered: (amount) => [{ event: 'found', data: upcast(amount) }] },
    commands: {
      issue: {
        input: z.number(),
        decide: (amount, { state }) => (amount > state.stock ? reject('short') : [{ event: 'issued', data: amount }]),
      },
      issueAll: { decide: (_, { state }) => [{ event: 'issued', data: state.stock }] },
    },
    snapshots,
    allowRawAppends: true,
  })
  const totals = defineProjection({
    entities: { item },
    withStates: true,
    initial: () => 0,
    project({ before, after }, rows) {
      calls.project++
      rows.update('all', (total) => total + weigh(after.stock - before.stock))
    },
  })
  return defineModel({ entities: { item }, projections: { totals } })
}

/** 600 events. Those that are not a receipt of 2 come once each, in the middle. */
export const stockEvents = Array.from({ length: 600 }, (_, at) => ({
  event: 'received',
  data: at < 10 ? 2 * at : ({ 210: 42, 220: 100 }[at] ?? 2),
}))
stockEvents.splice(
  310,
  4,
  { event: 'found', data: 10 },
  { event: 'returned', data: 10 },
  { event: 'delivered', data: 10 },
  { event: 'scanned', data: btoa('\n') },
)

const received = 90 + 42 + 100 + 584 * 2
export const fullStock = received + 40

const none = () => 0

/** Each change, and the stock after `stockEvents` under it. */
export const changes = [
  ['an evolve', { text: 'corrected' }, received / 2 + 40],
  ['a helper', { units: (amount) => amount / 2 }, received / 2 + 40],
  ['a helper, for one large amount', { units: (amount) => Math.min(amount, 50) }, fullStock - 50],
  ['the helper of a rare event', { recount: none }, fullStock - 20],
  ['the initial state', { start: -7 }, fullStock - 7],
  ['an upgrade', { upgrade: none }, fullStock - 10],
  ['an upcaster', { upcast: none }, fullStock - 10],
  ['a codec', { decode: none }, fullStock - 10],
]

/** An append that a server with no model takes as it is. */
export const stockAppend = (entityKey = 'a', events = stockEvents, appendKey = entityKey) => ({
  appendKey,
  writes: [{ entity: 'item', entityKey, previousId: 'any', events }],
})
