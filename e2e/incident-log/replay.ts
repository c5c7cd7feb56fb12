import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Store } from 'ledgerline/client'
import { Device } from '../support/device.ts'
import { serveHarness } from '../support/harness.ts'
import { readServerLog, startSyncServer } from '../support/processes.ts'
import { checkDevice, checkLog, type Totals, totalsOfFile } from './checks.ts'
import type { model } from './model.ts'
import { PeakMemory } from './peak-memory.ts'
import type { Row } from './read-rows.ts'

declare const store: Store<typeof model>
declare function openDevice(options: object): Promise<void>

export interface Report {
  readonly totals: Totals
  /** Incidents that both devices wrote to, and rows that arrived after a later row of their incident. */
  readonly sharedIncidents: number
  readonly lateRows: number
  readonly seconds: Record<string, number>
  readonly peakMegabytes: Record<string, number>
}

type Cleanups = (() => unknown)[]

const rounds = 24
const rowsPerCall = 500
/** Whether each of the two writers is online, round by round. After the last of a cycle, both sync at once. */
const cycle = [
  [true, true],
  [false, true],
  [false, false],
  [false, false],
  [true, false],
  [false, false],
]

async function write(device: Device, rows: readonly Row[]): Promise<void> {
  for (let start = 0; start < rows.length; start += rowsPerCall) {
    // As text, because Playwright copies objects slowly.
    await device.page.evaluate(
      async (text) => {
        const batch: Row[] = JSON.parse(text)
        await Promise.all(
          batch.map(({ incident, row, fields }) => store.execute('incident', incident, 'record', { row, fields })),
        )
      },
      JSON.stringify(rows.slice(start, start + rowsPerCall)),
    )
  }
}

async function writeInSpells(
  devices: readonly Device[],
  rows: readonly Row[],
  sideOf: (row: Row) => number,
): Promise<void> {
  const rowsPerRound = Math.ceil(rows.length / rounds)
  for (let round = 0; round < rounds; round++) {
    const share = rows.slice(round * rowsPerRound, (round + 1) * rowsPerRound)
    const turn = async (device: Device, side: number): Promise<void> => {
      const online = cycle[round % cycle.length]?.[side] === true
      device.proxy.setOnline(online)
      if (online) await device.page.evaluate(() => dispatchEvent(new Event('online')))
      await write(
        device,
        share.filter((row) => sideOf(row) === side),
      )
    }
    await Promise.all(devices.map(turn))
    if ((round + 1) % cycle.length === 0) await Promise.all(devices.map((device) => device.sync()))
  }
  for (const device of devices) await device.sync()
}

async function run(rows: readonly Row[], cleanups: Cleanups): Promise<Report> {
  const folder = await mkdtemp(join(tmpdir(), 'ledgerline-incidents-'))
  cleanups.push(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }))
  const harness = await serveHarness()
  cleanups.push(harness.close)
  const server = await startSyncServer(join(folder, 'server.db'), join(import.meta.dirname, 'model.ts'))
  cleanups.push(server.stop)
  const memory = new PeakMemory()
  memory.watch('server', [server.child.pid as number])
  const launch = async (user: string): Promise<Device> => {
    const device = new Device({
      user,
      model: 'incidents',
      profile: join(folder, user),
      pageUrl: harness.url,
      serverUrl: server.url,
    })
    await device.launch()
    cleanups.push(() => device.close())
    memory.watch(
      user,
      (await device.processes()).filter(({ type }) => type === 'renderer').map(({ id }) => id),
    )
    return device
  }
  const seconds: Record<string, number> = {}
  const timed = async (name: string, work: () => Promise<unknown>): Promise<void> => {
    const startMs = performance.now()
    await work()
    seconds[name] = Math.round(performance.now() - startMs) / 1000
  }

  const sides = new Map([...new Set(rows.map(({ writer }) => writer))].map((writer, index) => [writer, index % 2]))
  const sideOf = ({ writer }: Row): number => sides.get(writer) as number
  const [north, south] = [await launch('north'), await launch('south')]
  await Promise.all([north.open(), south.open()])
  await timed('write and converge', () => writeInSpells([north, south], rows, sideOf))

  const fresh = await launch('fresh')
  // It has no need of faults, so it goes to the server directly.
  const openFresh = (): Promise<void> =>
    fresh.page.evaluate((url) => openDevice({ user: 'fresh', model: 'incidents', sync: { url } }), server.url)
  await timed('fresh catch-up', () => openFresh().then(() => fresh.call('sync')))
  await timed('save states and close', () => fresh.call('close'))
  await fresh.page.reload()
  await timed('reopen to first state', () => openFresh().then(() => fresh.call('get', 'incident', rows[0]?.incident)))
  // Before the checks, which load whole logs into the pages.
  const peakMegabytes = await memory.stop()

  const totals = totalsOfFile(rows)
  const log = await readServerLog(server.url)
  const digest = checkLog(log, rows)
  for (const [user, device] of Object.entries({ north, south, fresh })) await checkDevice(device, user, digest, totals)
  const ofNorth = new Set(rows.filter((row) => sideOf(row) === 0).map(({ incident }) => incident))
  const shared = new Set(
    rows.filter((row) => sideOf(row) === 1 && ofNorth.has(row.incident)).map(({ incident }) => incident),
  )
  const lateRows = log.filter(({ data }) => (data as { late: boolean }).late).length
  return { totals, sharedIncidents: shared.size, lateRows, seconds, peakMegabytes }
}

/** Appends the rows through two browsers, split by writer, lets a third catch up, and throws unless all agree. */
export async function replay(rows: readonly Row[]): Promise<Report> {
  const cleanups: Cleanups = []
  try {
    return await run(rows, cleanups)
  } finally {
    for (const cleanup of cleanups.reverse()) await cleanup()
  }
}
