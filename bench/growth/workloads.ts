import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { reopen } from '../compare/workloads.ts'
import { type Rig, serverHolds } from '../harness/contender.ts'
import { Device } from '../harness/device.ts'
import { checkState, makeEvents, type TodoEvent } from '../harness/events.ts'
import type { Link } from '../harness/relay.ts'
import { type Figures, quantile } from '../harness/samples.ts'
import type { Scope } from '../harness/scope.ts'
import type { LedgerlineApp } from '../ledgerline/start-app.ts'
import { watchLongTasks } from './long-tasks.ts'
import { memoryDuring } from './memory.ts'
import { seededSpace as space } from './seeded-database.ts'

/** What the server holds. */
export interface Log {
  readonly events: readonly TodoEvent[]
  readonly entities: number
  readonly hasSql: boolean
}

const slowLink: Link = { bitsPerSecond: 10e6, roundTripMs: 100 }
/** The entity that the app shows. */
const only = 'k0'
const shownOf = (events: readonly TodoEvent[]): TodoEvent[] => events.filter(({ key }) => key === only)

function storedBytes(profile: string): number {
  const folders = ['IndexedDB', 'File System', 'WebStorage'].map((name) => join(profile, 'Default', name))
  const files = folders
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  const bytes = files.reduce(
    (sum, file) => sum + (file.isFile() ? statSync(join(file.parentPath, file.name)).size : 0),
    0,
  )
  if (bytes === 0) throw new Error(`Nothing is stored where it was looked for, in ${profile}.`)
  return bytes
}

/** Opens the app on an empty profile, and gives the time until every event is stored. */
async function catchUp(device: Device, { events }: Log): Promise<number> {
  const { todos, storedMs } = await device.open({ expect: events.length, only })
  checkState(todos, shownOf(events))
  return storedMs
}

/** The first query copies the log into PGlite's tables. */
async function firstQueryMs(device: Device, { events }: Log): Promise<number> {
  const { count, ms } = await device.run(async () => {
    const startMs = performance.now()
    const [row] = await (bench.app as LedgerlineApp).store.sql<{ count: number }>('SELECT count(*)::int FROM events')
    return { count: row?.count, ms: performance.now() - startMs }
  })
  if (count !== events.length) throw new Error(`SQL counts ${count} events, and should count ${events.length}.`)
  return ms
}

/** Checks every entity, and not only the one that is shown. */
async function checkAll(device: Device, events: readonly TodoEvent[]): Promise<void> {
  // As text, which Playwright carries far faster than a hundred thousand objects.
  const text = await device.run(async () =>
    JSON.stringify((await (bench.app as LedgerlineApp).store.list('todo')).map(({ state }) => state)),
  )
  checkState(JSON.parse(text), events)
}

/** One device catches up, restarts, reloads and writes. */
export async function lifeOfDevice(scope: Scope, rig: Rig, log: Log, writes: number): Promise<Figures> {
  const { events, entities } = log
  const first = await Device.launch(scope, rig, { space })
  const longestTask = await watchLongTasks(first)
  const catchUpMs = await rig.profiler.during('catch-up', () => catchUp(first, log))
  const wireBytes = (first.relay.bytesDown + first.relay.bytesUp) / events.length
  const longestTaskMs = await longestTask()
  const sql: Figures = log.hasSql ? { firstQueryMs: await firstQueryMs(first, log) } : {}
  await first.close()
  const diskBytes = storedBytes(first.profile) / events.length

  const { device, ...reopened } = await reopen(scope, rig, { space, profile: first.profile, only }, shownOf(events))
  await device.setOnline(true)
  await device.run(() => (bench.app as LedgerlineApp).store.sync())
  await sleep(500)
  const written = makeEvents(events.length, writes, 'a', entities)
  const times = await rig.profiler.during('write', () => device.append(written, true))
  await serverHolds(rig, space, events.length + writes)
  await checkAll(device, [...events, ...written])
  const write = { writeP50Ms: quantile(times, 0.5), writeP99Ms: quantile(times, 0.99) }
  return { catchUpMs, longestTaskMs, wireBytes, diskBytes, ...sql, ...reopened, ...write }
}

/** A catch-up of its own, because sampling would disturb a timed one. */
export async function memoryOfCatchUp(scope: Scope, rig: Rig, log: Log): Promise<Figures> {
  const device = await Device.launch(scope, rig, { space, inspect: true })
  const figures = await memoryDuring(scope, device.profile, async () => {
    await catchUp(device, log)
    if (log.hasSql) await firstQueryMs(device, log)
  })
  await checkAll(device, log.events)
  return figures
}

export async function slowCatchUp(scope: Scope, rig: Rig, log: Log): Promise<Figures> {
  const device = await Device.launch(scope, rig, { space, link: slowLink })
  const slowCatchUpMs = await catchUp(device, log)
  const transferMs = (device.relay.bytesDown * 8000) / slowLink.bitsPerSecond
  await checkAll(device, log.events)
  return { slowCatchUpMs, transferMs }
}
