import { defineModel } from 'ledgerline'
import { expect, test, vi } from 'vitest'
import { model as bank } from '../../../shared/test/bank.ts'
import { bands, flows, model } from '../../../shared/test/projected.ts'
import { temporaryFile } from '../../../sync-server/test/client.ts'
import { createWorld } from '../../test/world.ts'
import { openEngine } from '../engine/open-engine.ts'
import { history } from '../history/history.ts'
import { sqlite } from '../sqlite/sqlite.ts'
import { projections } from './projections.ts'

const features = [projections()]
const withFlows = (changes) => defineModel({ ...bank, projections: { flows: { ...flows, ...changes } } })
const show = (rows) =>
  rows.map(({ key, value, pending }) => `${key} ${value.paidIn}-${value.paidOut}${pending ? '?' : ''}`).join(', ')

async function deviceWith(count, options) {
  const world = createWorld({ model })
  await world.server
    .space()
    .append('account', 'a', Array(count).fill({ event: 'deposited', data: { amount: 1 } }), { expect: 'any' })
  const device = await world.device('north', { model, features, ...options })
  await device.syncAndPause()
  return { world, device, rows: async () => show(await world.clock.until(device.store.rows('flows'))) }
}

test('rows show pending work before its call resolves, and a rebase corrects them', async () => {
  const { world, device } = await deviceWith(100)
  const seen = []
  device.store.watchRows('flows', {}, (rows) => seen.push(rows))
  await world.clock.flush()
  await device.run('withdraw', { amount: 80 })
  expect(seen.map(show)).toEqual(['server 100-0', 'north 0-80?, server 100-0'])
  expect(seen[1][1]).toBe(seen[0][0])
  await device.run('deposit', { amount: 5 })
  await world.server.space('default', { actor: 'south' }).execute('account', 'a', 'withdraw', { amount: 50 })
  await device.sync()
  expect(seen.slice(2).map(show)).toEqual([
    'north 5-80?, server 100-0',
    'north 5-0?, server 100-0, south 0-50',
    'north 5-0, server 100-0, south 0-50',
  ])
})

/** Run again to check saved rows of equal deposits: the first eight, and the last. */
const samples = 9

test('a backfill reports progress, lets writes through, and is not repeated after a restart', async () => {
  const { world, device, rows } = await deviceWith(9000)
  const progress = []
  device.store.watchProjectionStatus('flows', ({ sequence }) => progress.push(sequence))
  await device.run('deposit', { amount: 5 })
  expect((await device.store.projectionStatus('flows')).sequence).toBeLessThan(9000)
  expect(await rows()).toBe('north 5-0?, server 9000-0')
  expect(progress).toEqual([0, 2000, 4000, 6000, 8000, 9000])

  const project = vi.fn(flows.project)
  await device.reopen({ model: withFlows({ project }), features })
  expect([await rows(), project.mock.calls.length]).toEqual(['north 5-0?, server 9000-0', samples + 1])
  project.mockClear()
  await device.reopen({ model: withFlows({ project, version: 2 }), features })
  expect([await rows(), new Set(project.mock.calls.map(([event]) => event.sequence)).size]).toEqual([
    'north 5-0?, server 9000-0',
    9001,
  ])

  await device.reopen({ model: bank, features })
  await world.clock.flush()
  const left = []
  await device.damage((bucket, text) => void (bucket.startsWith('$projection\nflows\n') && left.push(text)))
  expect(left).toEqual(['', ''])
})

test('each write projects its own events only, however long the outbox', async () => {
  const project = vi.fn(flows.project)
  const { device, rows } = await deviceWith(1, { model: withFlows({ project }) })
  await rows()
  for (let count = 0; count < 200; count++) await device.run('deposit', { amount: 1 })
  expect([await rows(), project.mock.calls.length]).toEqual(['north 200-0?, server 1-0', 201])
})

test('an event that the handler throws on is left out whole and reported, and is taken after the fix', async () => {
  const project = (event, rows) => {
    flows.project(event, rows)
    if (event.version === 7) throw new Error('unlucky')
  }
  const { device, rows } = await deviceWith(600, { model: withFlows({ project }) })
  expect(await rows()).toBe('server 599-0')
  const error = { code: 'model-error', message: expect.stringMatching(/"flows" could not take .* unlucky/) }
  expect([(await device.store.projectionStatus('flows')).error, (await device.status()).lastError]).toEqual([
    error,
    error,
  ])
  await device.reopen({ model, features })
  expect([await rows(), (await device.status()).lastError]).toEqual(['server 600-0', null])
})

test('a storage that fails ends a watcher with the cause, and the next read goes on', async () => {
  const { world, device, rows } = await deviceWith(10)
  device.disk.failReads = true
  const errors = []
  device.store.watchRows('flows', {}, errors.push.bind(errors), ({ message }) => errors.push(message))
  await world.clock.flush()
  device.disk.failReads = false
  expect([errors, await rows(), (await device.status()).lastError]).toEqual([
    [expect.stringContaining('the disk failed')],
    'server 10-0',
    null,
  ])
})

test('a store without the feature, and a name that the model lacks, are told so', async () => {
  const { world, device } = await deviceWith(1)
  await expect(device.store.rows('sums')).rejects.toMatchObject({ code: 'unknown-projection' })
  await expect((await world.device('south', { model })).store.rows('flows')).rejects.toMatchObject({
    code: 'feature-missing',
  })
})

test('the states around later events are right after the handler has thrown on one', async () => {
  const project = ({ version, after }, rows) => (version === 2 ? JSON.parse('') : rows.set('a', after.balance))
  const { device } = await deviceWith(3, {
    model: defineModel({ ...bank, projections: { bands: { ...bands, project } } }),
  })
  expect((await device.store.rows('bands'))[0].value).toBe(3)
})

test('a long outbox is not projected again after each push, and its watcher still ends right', async () => {
  const project = vi.fn(flows.project)
  const { world, device } = await deviceWith(1, {
    model: withFlows({ project }),
    limits: { maxRequestItems: 250, maxAppendEvents: 250 },
  })
  let shown
  device.store.watchRows('flows', { key: 'north' }, (rows) => (shown = show(rows)))
  await Promise.all(Array.from({ length: 7000 }, () => device.run('deposit', { amount: 1 })))
  await device.sync()
  await world.clock.advance(1000)
  expect(shown).toBe('north 7000-0')
  expect(project.mock.calls.length).toBeLessThan(20_000)
})

test('a read that its engine closes under stays unanswered there, for the next owner to be asked', async () => {
  const { world, device } = await deviceWith(9000)
  const owner = { notify() {}, onFailure() {}, getToken() {} }
  await device.store.close()
  const engine = await openEngine(
    { model, storage: device.storage, features },
    { user: 'north', space: 'default' },
    owner,
    { runtime: world.clock.runtime },
  )
  const answer = vi.fn()
  engine.read({ feature: 'projections', kind: 'rows', projection: 'flows', options: {} }).then(answer, answer)
  await engine.close()
  await world.clock.advance(1000)
  expect(answer).not.toHaveBeenCalled()
})

test('rows, events and snapshots come back from a SQLite device', async () => {
  const project = vi.fn(flows.project)
  const options = {
    model: withFlows({ project }),
    storage: sqlite(temporaryFile('device')),
    features: [history(), projections()],
  }
  const { world, device, rows } = await deviceWith(1600, options)
  await rows()
  project.mockClear()
  await device.reopen(options)
  await device.run('withdraw', { amount: 7 })
  expect([await rows(), project.mock.calls.length]).toEqual(['north 0-7?, server 1600-0', samples + 1])
  expect((await world.clock.until(device.store.getAt('account', 'a', { version: 1100 }))).state.balance).toBe(1100)
  expect((await device.store.events({ entity: 'account', direction: 'backward', limit: 2 })).events).toMatchObject([
    { pending: true },
    { sequence: 1600 },
  ])
})
