// What a device and a server must show when the story stops, and once the device has synced.
import { expect } from '@playwright/test'
import type { LedgerEvent, RowView } from 'ledgerline'
import type { Conflict, EntityView, Outcome, Status } from 'ledgerline/client'
import { readServerLog } from '../support/processes.ts'
import type { Device } from './devices.ts'
import type { Server } from './servers.ts'
import { awkwardName } from './story.ts'

/** By account: its balance on the device when the story stops, on the server then, and on both in the end. */
const balances: Record<string, readonly (number | undefined)[]> = {
  busy: [550, 520, 550],
  unlucky: [13, 13, 13],
  confirmed: [100, 100, 100],
  changed: [0, 0, 0],
  rejected: [50, 50, 50],
  asked: [100, 100, 100],
  dismissed: [100, 100, 100],
  'handed-committed': [20, 20, 20],
  'handed-refused': [20, 100, 100],
  'handed-unsent': [20, 100, 20],
  'will-confirm': [20, 100, 20],
  'will-change': [0, 105, 0],
  'will-fail': [20, 50, 50],
  'will-keep': [107, 50, 57],
  'will-transfer': [70, 100, 70],
  'will-append': [0, undefined, 0],
}
const names: Record<string, string> = {
  confirmed: awkwardName,
  asked: 'Theirs',
  dismissed: 'Theirs',
  'will-append': awkwardName,
}

/** What north and south have paid in and out, at the same three places. */
const flows = [
  { north: { paidIn: 37, paidOut: 635 }, south: { paidIn: 1838, paidOut: 50 } },
  { north: { paidIn: 0, paidOut: 185 }, south: { paidIn: 1893, paidOut: 200 } },
  { north: { paidIn: 37, paidOut: 480 }, south: { paidIn: 1893, paidOut: 200 } },
]
const places = { deviceBefore: 0, serverBefore: 1, after: 2 }

const withdrew = (amount: number): string => `withdrawn {"amount":${amount}}`
const renamed = `renamed ${JSON.stringify({ name: awkwardName })}`

/** By append key, as `describe` puts them. */
export const earlyOutcomes = {
  confirmed: `confirmed: ${renamed}`,
  changed: `changed: ${withdrew(105)}`,
  rejected: 'conflict: no-funds, Only 50 left',
  asked: 'conflict: stale',
  dismissed: 'conflict: stale, dismissed',
  vault: 'conflict: shut',
}
export const lateOutcomes = {
  'handed-committed': `confirmed: ${withdrew(80)}`,
  'handed-refused': 'conflict: no-funds, Only 50 left',
  'handed-unsent': `confirmed: ${withdrew(80)}`,
  'will-confirm': `confirmed: ${withdrew(80)}`,
  'will-change': `changed: ${withdrew(105)}`,
  'will-fail': 'conflict: no-funds, Only 50 left',
  'will-keep': 'confirmed: deposited {"amount":7}',
  'will-transfer': `confirmed: ${withdrew(30)}, deposited {"amount":30}`,
  'will-append': `confirmed: ${renamed}`,
}

const describeEvents = (events: readonly { event: string; data: unknown }[]): string =>
  events.map(({ event, data }) => `${event} ${JSON.stringify(data)}`).join(', ')

/** It leaves out the messages that are Ledgerline's own wording. */
function describe(outcome: Outcome | 'pending' | null): string | null {
  if (outcome === 'pending' || outcome === null) return outcome
  if (outcome.status !== 'conflict') return `${outcome.status}: ${describeEvents(outcome.events)}`
  const { reason, resolution } = outcome
  return `conflict: ${[reason.code, reason.code === 'no-funds' && reason.message, resolution].filter(Boolean).join(', ')}`
}

async function expectOutcomes(device: Device, expected: Record<string, string>): Promise<void> {
  const outcomes: Record<string, string | null> = {}
  for (const key of Object.keys(expected)) outcomes[key] = describe(await device('outcome', key))
  expect(outcomes).toEqual(expected)
}

async function expectViews(read: Device, place: keyof typeof places): Promise<void> {
  const states = Object.entries(balances)
    .map(([key, at]) => [key, { balance: at[places[place]], name: names[key] ?? '' }] as const)
    .filter(([, { balance }]) => balance !== undefined)
  const views = await read<EntityView[]>('list', 'account')
  expect(Object.fromEntries(views.map(({ entityKey, state }) => [entityKey, state]))).toEqual(
    Object.fromEntries(states),
  )
  const readFlows = async (): Promise<object> =>
    Object.fromEntries((await read<RowView[]>('rows', 'flows')).map(({ key, value }) => [key, value]))
  await expect.poll(readFlows).toEqual(flows[places[place]])
}

const spaceOf =
  (server: Server): Device =>
  (path, ...args) =>
    server.call(`space.${path}`, ...args)

async function readDeviceLog(device: Device): Promise<LedgerEvent[]> {
  const { events } = await device<{ events: LedgerEvent[] }>('confirmed.events', { limit: 1000 })
  // An event that has no data is stored with null.
  return events.map((event) => ({ ...event, data: event.data ?? null }))
}

async function expectInbox(device: Device, appendKeys: readonly string[]): Promise<Conflict[]> {
  const inbox = await device<Conflict[]>('conflicts.list')
  expect(inbox.map(({ appendKey }) => appendKey).sort()).toEqual(appendKeys.toSorted())
  return inbox
}

/** The device is still paused, so all that it shows comes from its own storage. */
export async function expectStoryStopped(device: Device, server: Server): Promise<void> {
  await expectViews(device, 'deviceBefore')
  await expectViews(spaceOf(server), 'serverBefore')
  const pending = Object.keys(lateOutcomes).map((key) => [key, 'pending'])
  await expectOutcomes(device, { ...earlyOutcomes, ...Object.fromEntries(pending) })
  const inbox = await expectInbox(device, ['rejected', 'asked', 'vault'])
  expect(inbox.find(({ appendKey }) => appendKey === 'rejected')).toMatchObject({
    command: { name: 'account.withdraw', entityKey: 'rejected', input: { amount: 80 } },
    beatenBy: [{ actor: 'south', event: 'withdrawn', data: { amount: 50 } }],
  })
  // Six events came after the device's last answer.
  const held = (await readServerLog(server.url)).slice(0, -6)
  expect(await readDeviceLog(device)).toMatchObject(held)
  expect(await device('status')).toMatchObject({ pending: 9, conflicts: 3, sequence: held.length, recovery: null })
}

export async function sync(device: Device): Promise<void> {
  await device('resume')
  await device('sync')
  await expect.poll(() => device<Status>('status')).toMatchObject({ synced: true, pending: 0 })
}

/** Each of north's appends is in the log once, or not at all, as its outcome says. */
async function expectLogEnded(server: Server, outcomes: Record<string, string>): Promise<void> {
  const own = (await readServerLog(server.url)).filter(({ actor }) => actor === 'north')
  const logged = own.map(({ appendKey }) => [
    appendKey,
    describeEvents(own.filter((one) => one.appendKey === appendKey)),
  ])
  const committed = Object.entries(outcomes)
    .filter(([, outcome]) => !outcome.startsWith('conflict'))
    .map(([key, outcome]) => [key, outcome.replace(/^\w+: /, '')])
  expect(Object.fromEntries(logged)).toEqual(Object.fromEntries(committed))
  expect(own.filter(({ appendKey }) => appendKey === 'will-append' || appendKey === 'changed')).toMatchObject([
    { tags: ['outgoing'], metadata: { command: 'account.empty' } },
    { tags: ['raw'], metadata: { by: 'hand' }, schemaVersion: 2 },
  ])
}

/** `outcomes` are those that the device knows of. */
export async function expectStoryEnded(
  device: Device,
  server: Server,
  outcomes: Record<string, string> = { ...earlyOutcomes, ...lateOutcomes },
): Promise<void> {
  await expectOutcomes(device, outcomes)
  await expectViews(device, 'after')
  await expectViews(spaceOf(server), 'after')
  await expectLogEnded(server, { ...earlyOutcomes, ...lateOutcomes })
  await expectInbox(device, ['rejected', 'asked', 'vault', 'handed-refused', 'will-fail'])
  expect(await readDeviceLog(device)).toMatchObject(await readServerLog(server.url))
  expect(await device('status')).toMatchObject({ pending: 0, recovery: null, lastError: null, upgradeNeeded: false })
}

/** Waits until the consumer has been through the whole log. */
export async function expectConsumerCaughtUp(server: Server, parked: number): Promise<void> {
  const head = await server.call<number>('space.count')
  await expect.poll(() => server.call('consumer.status')).toMatchObject({ partitions: [{ sequence: head, parked }] })
}
