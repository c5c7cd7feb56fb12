// A device shows what today's code makes of the log, whatever code saved its caches.
import { describe, expect, test } from 'vitest'
import { calls, changes, fullStock, stockAppend, stockEvents, stockModel } from '../../../shared/test/stock.ts'
import { createWorld } from '../../test/world.ts'
import { history } from '../history/history.ts'
import { projections } from '../projections/projections.ts'

const features = [history(), projections()]

/** A device that has saved states, a snapshot and rows under the first build. The server has no model to judge by. */
async function setUp(first = {}, appends = [stockAppend()]) {
  const world = createWorld()
  await world.push({ appends })
  const device = await world.device('north', { model: stockModel(first), features })
  await device.syncAndPause()
  const { until } = world.clock
  const app = {
    world,
    device,
    stock: async (key = 'a') => (await device.store.get('item', key)).state.stock,
    total: async () => (await until(device.store.rows('totals')))[0].value,
    stockAt: async (version) => (await until(device.store.getAt('item', 'a', { version }))).state.stock,
    /** Time stands still until a test moves it, and with it any check in the background. */
    reopen(build) {
      Object.assign(calls, { evolve: 0, project: 0 })
      return device.reopen({ model: stockModel(build), features })
    },
    finishChecks: () => world.clock.advance(1000),
  }
  await app.total()
  return app
}

/** So many that a fold of the log takes several steps. */
const others = [stockAppend('b', Array(6000).fill({ event: 'issued', data: 0 }))]

test.each(changes)('a change to %s shows from the start, in states, snapshots and rows', async (_, build, stock) => {
  const app = await setUp()
  await app.reopen(build)
  expect([await app.stock(), await app.stockAt(599), await app.total()]).toEqual([
    stock,
    stock - (build.text || build.units?.(2) === 1 ? 1 : 2),
    stock - (build.start ?? 0),
  ])
  await expect(app.device.store.execute('item', 'a', 'issue', stock + 1)).rejects.toMatchObject({ code: 'rejected' })
})

test('a change to a helper of project is noticed', async () => {
  const app = await setUp()
  await app.reopen({ weigh: (units) => 3 * units })
  expect(await app.total()).toBe(3 * fullStock)
})

test('states that were folded anew are saved without a sync, and the next open runs only samples', async () => {
  const app = await setUp()
  const build = { units: (amount) => amount / 2 }
  await app.reopen(build)
  const stock = await app.stock()
  await app.reopen(build)
  expect([await app.stock(), calls.evolve < 30]).toEqual([stock, true])
})

test('a snapshot of events that came after the saved states is checked too', async () => {
  const snapshots = { every: 10 }
  const app = await setUp({ snapshots }, [stockAppend('a', Array(600).fill({ event: 'received', data: 1 }))])
  await app.world.push({ appends: [stockAppend('a', Array(15).fill({ event: 'found', data: 1 }), 'later')] })
  await app.device.syncAndPause()
  await app.reopen({ snapshots, recount: () => 0 })
  expect(await app.stockAt(612)).toBe(600)
})

describe('a build whose text differs and whose samples agree', () => {
  test('opens on what is saved, checks it once in the background, and tells no watcher if all is the same', async () => {
    const app = await setUp({}, [...others, stockAppend()])
    await app.reopen({ text: 'minified' })
    const seen = []
    app.device.store.watch('item', 'a', ({ state }) => seen.push(state.stock))
    app.device.store.watchList('item', {}, (views) => seen.push(views.length))
    app.device.store.watchRows('totals', {}, ([row]) => seen.push(row.value))
    await app.world.clock.flush()
    expect([seen, calls.evolve < 60]).toEqual([[fullStock, 2, fullStock], true])
    await app.finishChecks()
    expect([seen.length, calls.evolve > 1000]).toEqual([3, true])

    await app.reopen({ text: 'minified' })
    expect([await app.stock(), await app.total()]).toEqual([fullStock, fullStock])
    await app.finishChecks()
    expect(calls.evolve).toBeLessThan(60)
  })

  test('puts watchers, previews and snapshots right when the check finds a difference', async () => {
    const app = await setUp({}, [...others, stockAppend()])
    await app.device.store.append('item', 'a', [{ event: 'issued', data: 1 }], { expect: 'any' })
    await app.reopen({ text: 'rareBranch' })
    const seen = { entity: [], list: [], rows: [] }
    app.device.store.watch('item', 'a', ({ state }) => seen.entity.push(state.stock))
    app.device.store.watchList('item', { limit: 1 }, ([{ state }]) => seen.list.push(state.stock))
    app.device.store.watchRows('totals', {}, ([row]) => seen.rows.push(row.value))
    await app.finishChecks()
    const shown = [fullStock - 1, fullStock - 43]
    expect(seen).toEqual({ entity: shown, list: shown, rows: shown })
    expect(await app.stockAt(599)).toBe(fullStock - 44)
  })

  test('sends no write of that time until it has been decided on the right state', async () => {
    const app = await setUp({}, [...others, stockAppend(), stockAppend('c')])
    await app.reopen({ text: 'rareBranch' })
    const { store } = app.device
    await store.resume()
    await app.world.clock.flush()
    const overdraft = await store.execute('item', 'a', 'issue', fullStock)
    const all = await store.execute('item', 'c', 'issueAll')
    await app.world.clock.flush()
    expect([await app.stock('c'), app.device.pushes()]).toEqual([0, []])

    await app.finishChecks()
    expect(await overdraft.settled).toMatchObject({ status: 'conflict', reason: { code: 'short' } })
    expect(await all.settled).toMatchObject({ status: 'changed', events: [{ data: fullStock - 42 }] })
    expect([await app.stock('a'), await app.stock('c')]).toEqual([fullStock - 42, 0])
  })

  test('does not go back to the wrong states for a catch-up that was under way', async () => {
    const app = await setUp()
    const { world, device } = app
    await device.store.execute('item', 'a', 'issue', 1)
    for (const appendKey of ['one', 'two'])
      await world.push({ appends: [stockAppend('a', Array(8000).fill({ event: 'issued', data: 0 }), appendKey)] })
    await app.reopen({ text: 'rareBranch' })
    let pulls = 0
    device.proxy = async ({ route }) => void (route === 'pull' && ++pulls > 1 && (await world.clock.sleep(500)))
    await device.store.resume()
    await world.clock.flush()
    expect((await device.status()).catchUp).not.toBeNull()
    await device.sync()
    expect(await app.stock()).toBe(fullStock - 43)
  })

  test('saves nothing that it is unsure of, so a check that is cut short is made again', async () => {
    const app = await setUp({}, [...others, stockAppend()])
    await app.world.push({ appends: [stockAppend('c')] })
    await app.reopen({ text: 'rareBranch' })
    await app.device.store.rows('totals')
    await app.device.store.resume()
    await app.world.clock.flush()
    expect([await app.stock(), (await app.device.status()).sequence]).toEqual([fullStock, 7200])
    await app.reopen({ text: 'rareBranch' })
    await app.total()
    await app.finishChecks()
    expect([await app.stock(), await app.total()]).toEqual([fullStock - 42, 2 * (fullStock - 42)])
  })
})

describe('an event that cannot be applied', () => {
  const throwing = {
    recount() {
      throw new Error('miscounted')
    },
  }
  const unknown = [stockAppend('a', [{ event: 'invented', data: 1 }, ...stockEvents])]

  test.each([
    ['makes evolve throw', throwing, undefined, 'model-error'],
    ['is unknown', {}, unknown, 'upgrade-needed'],
  ])('is saved as skipped, so an open folds no history, if it %s', async (_, build, appends, code) => {
    const app = await setUp(build, appends)
    const before = [await app.stock(), await app.total()]
    await app.reopen(build)
    expect(await app.device.status()).toMatchObject({ upgradeNeeded: true, lastError: { code } })
    await expect(app.device.store.execute('item', 'a', 'issue', 1)).rejects.toMatchObject({ code: 'upgrade-needed' })
    expect([await app.stock(), await app.total()]).toEqual(before)
    expect((await app.device.store.projectionStatus('totals')).error).toMatchObject({ code })
    await app.finishChecks()
    expect([calls.evolve < 60, calls.project < 30]).toEqual([true, true])
  })

  test('is applied once a helper is mended, even if the first of its type still fails', async () => {
    const found = (key, data) => stockAppend(key, [{ event: 'found', data }])
    const failingOn = (...amounts) => ({
      recount: (amount) => (amounts.includes(amount) ? throwing.recount() : amount),
    })
    const ordinary = Array.from({ length: 10 }, (_, at) => found(`ordinary ${at}`, at * 100))
    const app = await setUp(failingOn(150, 250), [...ordinary, found('x', 150), found('y', 250), stockAppend()])
    await app.reopen(failingOn(150))
    expect([await app.stock('y'), await app.total()]).toEqual([250, 4500 + 250 + fullStock])
    await app.reopen({})
    expect([await app.stock('x'), (await app.device.status()).upgradeNeeded]).toEqual([150, false])
  })

  test('does not stop receipts from expiring', async () => {
    const { world, device } = await setUp({}, unknown)
    await device.reopen({ model: stockModel(), keepReceiptsMs: 1000 })
    const { appendKey } = await device.store.append('item', 'b', [{ event: 'found', data: 1 }], { expect: 'any' })
    await device.syncAndPause()
    expect(await device.store.outcome(appendKey)).toMatchObject({ status: 'confirmed' })
    await world.clock.advance(5000)
    await world.push({ appends: [stockAppend('c')] })
    await device.syncAndPause()
    expect(await device.store.outcome(appendKey)).toBeUndefined()
  })
})
