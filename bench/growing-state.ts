// What folding a state that grows costs on a server and on a device, against its bare `evolve`.
import { execFileSync } from 'node:child_process'
import { defineEntity, defineModel } from 'ledgerline'
import { memory as deviceMemory, openStore } from 'ledgerline/client'
import { listen } from 'ledgerline/node'
import { createSyncServer, memory } from 'ledgerline/server'
import { describeFlags, type Flag, readFlags } from './harness/flags.ts'

type Item = { id: number; done: boolean }
type State = { count: number; list: Item[]; byKey: Record<string, Item> }
type Change = (state: State, item: Item) => Partial<State>

const changes = {
  none: () => ({}),
  spread: ({ list }, item) => ({ list: [...list, item] }),
  concat: ({ list }, item) => ({ list: list.concat([item]) }),
  map: ({ list }, item) => ({
    list: [...list.map((old) => (old.id === item.id >> 1 ? { ...old, done: true } : old)), item],
  }),
  filter: ({ list }, item) => ({ list: [...list.filter(({ id }) => id * 10 !== item.id), item] }),
  record: ({ byKey }, item) => ({ byKey: { ...byKey, [`item-${item.id}`]: item } }),
} satisfies Record<string, Change>

type Shape = keyof typeof changes
const shapes = ['spread', 'concat', 'map', 'filter', 'record'] as const
const places = ['bare', 'server', 'device'] as const

const flags = {
  shapes: { choices: shapes, default: shapes, help: 'How evolve changes the state' },
  events: { default: 20_000, help: 'Events of the one entity; a record gets a quarter, since it is slow to copy' },
  runs: { default: 3, help: 'Runs of each, of which the median is shown' },
} satisfies Record<string, Flag>

async function cpuMsOf(fold: () => Promise<State> | State, events: number): Promise<number> {
  const start = process.cpuUsage()
  const { count } = await fold()
  const { user, system } = process.cpuUsage(start)
  if (count !== events) throw new Error(`${count} of ${events} events were folded`)
  return (user + system) / 1000
}

async function measure(place: string, shape: Shape, events: number): Promise<number> {
  const change: Change = changes[shape]
  const initial = (): State => ({ count: 0, list: [], byKey: {} })
  const evolve = (state: State, item: Item): State => ({ ...state, ...change(state, item), count: state.count + 1 })
  const items = Array.from({ length: events }, (_, id) => ({ id, done: false }))
  if (place === 'bare') return cpuMsOf(() => items.reduce(evolve, initial()), events)

  const data = {
    '~standard': { version: 1, vendor: 'bench', validate: (value: unknown) => ({ value: value as Item }) },
  } as const
  const added = { data, evolve: (state: State, item: unknown) => evolve(state, item as Item) }
  const model = defineModel({ entities: { board: defineEntity({ initial, events: { added } }) } })
  // With no model, this server stores the events without folding them.
  const storage = memory()
  const plain = createSyncServer<typeof model>({ storage, allowAnonymous: 'loopback' })
  for (let from = 0; from < events; from += 5000) {
    const batch = items.slice(from, from + 5000).map((item) => ({ event: 'added' as const, data: item }))
    await plain.space().append('board', 'b', batch, { expect: 'any' })
  }
  if (place === 'server') {
    const space = createSyncServer({ model, storage, allowAnonymous: 'loopback' }).space()
    return cpuMsOf(async () => (await space.get('board', 'b')).state as State, events)
  }
  const { url } = await listen(plain, { port: 0 })
  return cpuMsOf(async () => {
    const store = await openStore({ model, storage: deviceMemory(), sync: { url } })
    await store.sync()
    return (await store.get('board', 'b')).state as State
  }, events)
}

/** Each run has a process of its own, so that none inherits another's heap or compiled code. */
function medianMs(place: string, shape: Shape, events: number, runs: number): number {
  const args = [import.meta.filename, 'once', place, shape, `${events}`]
  const samples = Array.from({ length: runs }, () => Number(execFileSync(process.execPath, args, { encoding: 'utf8' })))
  return samples.sort((left, right) => left - right)[runs >> 1] as number
}

function report(args: string[]): void {
  const values = readFlags(flags, args)
  console.log('| Shape | Events | Bare | Server | Device |\n| --- | ---: | ---: | ---: | ---: |')
  for (const shape of values.shapes) {
    const events = shape === 'record' ? Math.ceil(values.events / 4) : values.events
    const [bareMs = 0, ...others] = places.map((place) => medianMs(place, shape, events, values.runs))
    const cells = others.map((ms, index) => {
      const baseMs = medianMs(places[index + 1] as string, 'none', events, values.runs)
      return `${ms.toFixed()} ms, ${((ms - baseMs) / bareMs).toFixed(2)} times`
    })
    console.log(`| ${shape} | ${events} | ${bareMs.toFixed()} ms | ${cells.join(' | ')} |`)
  }
  console.log('\nTimes are CPU. Each ratio leaves out what the same events cost with a state that does not grow.')
}

const args = process.argv.slice(2)
if (args[0] === 'once') console.log(await measure(args[1] as string, args[2] as Shape, Number(args[3])))
else if (args.includes('--help')) console.log(describeFlags(flags))
else report(args)
process.exit()
