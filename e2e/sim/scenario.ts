import type { CommandGenerator, SimulationOptions } from 'ledgerline/testing'
import { model, oldModel } from './depot.ts'

type Generator = CommandGenerator<typeof oldModel>
type Random = Parameters<Generator>[1]

const bins = ['a', 'a', 'a', 'b', 'b', 'c']
/** Enough for a device to save its states, and for the server to take a snapshot. */
const longAppendEvents = 520

function route({ pick, int }: Random): { from: string; to: string; count: number } {
  const from = pick(bins)
  return { from, to: pick(bins.filter((bin) => bin !== from)), count: int(1, 3) }
}

function notes({ int }: Random, length = int(1, 3)): { event: 'noted'; data: number }[] {
  return Array.from({ length }, () => ({ event: 'noted', data: int(1, 9) }))
}

/** Fills an empty bin first, so that few commands are rejected at once. */
function stocked<Store>(
  generate: (store: Store, random: Random, bin: string) => unknown,
): (store: Store, random: Random, states: Parameters<Generator>[2]) => unknown {
  return (store, random, states) => {
    const bin = random.pick(bins)
    if (states.bin.some(({ entityKey, state }) => entityKey === bin && state.stock > 0))
      return generate(store, random, bin)
    return (store as Parameters<Generator>[0]).execute('bin', bin, 'receive', { count: random.int(2, 6) })
  }
}

const place: Generator = stocked((store, { int }, from) => store.execute('place', { from, count: int(1, 3) }))

/** Runs one of these commands on an open order, or places one. The releases have other names for them. */
function onOrder<Store>(
  ...commands: string[]
): (store: Store, random: Random, states: Parameters<Generator>[2]) => unknown {
  return (anyStore, random, states) => {
    const store = anyStore as Parameters<Generator>[0]
    const open = states.order.filter(({ state }) => state.open)
    if (open.length === 0 || random.chance(0.1)) return place(store, random, states)
    return store.execute('order', random.pick(open).entityKey, random.pick(commands) as 'pack')
  }
}

const inBothReleases: Generator[] = [
  (store, { pick, int }) => store.execute('bin', pick(bins), 'receive', { count: int(1, 5) }),
  (store, { pick }) => store.execute('bin', pick(bins), 'clear'),
  stocked((store, _, bin) => store.execute('bin', bin, 'clear')),
  stocked((store, { int }, bin) => store.execute('bin', bin, 'audit', { count: int(1, 3) })),
  (store, { pick }) => store.execute('bin', pick(bins), 'label', { label: pick(['x', 'y']) }),
  stocked((store, random) => store.execute('move', route(random))),
  stocked((store, random) => store.execute('match', route(random))),
  // A key that the app chose, which other devices use too, for the same append or for another.
  (store, { pick }) =>
    store.execute('bin', pick(['a', 'b']), 'clear', undefined, { appendKey: pick(['monday', 'tuesday', 'friday']) }),
  (store, random, { journal }) => {
    const expect = journal.some(({ entityKey }) => entityKey === 'day') ? 'any' : random.pick(['new', 'any'])
    return store.append('journal', 'day', notes(random, random.chance(0.004) ? longAppendEvents : undefined), {
      expect,
    })
  },
  (store, random) =>
    store.append([
      { entity: 'journal', entityKey: 'day', events: notes(random, random.int(0, 1)), expect: 'any' },
      { entity: 'journal', entityKey: 'week', events: notes(random, 1), expect: { version: random.int(0, 1) } },
    ]),
]

export const scenario: SimulationOptions<typeof model, typeof oldModel> = {
  model,
  commands: [
    ...(inBothReleases as unknown as CommandGenerator<typeof model>[]),
    stocked((store, { int }, bin) => store.execute('bin', bin, 'take', { count: int(1, 4), orLess: false })),
    stocked((store, { int }, bin) => store.execute('bin', bin, 'take', { count: int(1, 4), orLess: true })),
    stocked((store, _, bin) => store.execute('bin', bin, 'halve')),
    onOrder('comment', 'comment', 'finish'),
    onOrder('pack', 'pack', 'finish'),
  ],
  previous: {
    model: oldModel,
    commands: [
      ...inBothReleases,
      stocked((store, { int }, bin) => store.execute('bin', bin, 'take', { count: int(1, 4) })),
      onOrder('note', 'note', 'close'),
      onOrder('pack', 'pack', 'close'),
    ],
  },
  uses: ['cancel', 'adopt'],
  invariants: {
    'Stock is never negative': ({ bin }) => bin.every(({ state }) => state.stock >= 0),
    'Every order was placed': ({ order }) => order.every(({ state }) => state.placed),
  },
}
