import { derived, get } from 'svelte/store'
import { expect, onTestFinished, test, vi } from 'vitest'
import { model } from '../../../shared/test/projected.ts'
import { live, memory, openStore } from '../client.ts'
import { projections } from '../worker.ts'

async function open() {
  const store = await openStore({ model, storage: memory(), features: [projections()] })
  onTestFinished(() => store.close())
  return { store, deposit: (key, amount) => store.execute('account', key, 'deposit', { amount }) }
}

function record(readable) {
  const seen = []
  return { seen, stop: readable.subscribe((value) => seen.push(value)) }
}

test("Svelte's get and derived take live values as stores", async () => {
  const { store, deposit } = await open()
  const [a, b] = ['a', 'b'].map((key) => live(store).entity('account', key))
  expect(get(a)).toEqual({ status: 'loading', value: undefined, error: undefined })

  const total = derived([a, b], ([$a, $b]) => $a.value && $b.value && $a.value.state.balance + $b.value.state.balance)
  const { seen, stop } = record(total)
  expect(seen).toEqual([undefined])
  await deposit('a', 5)
  await deposit('b', 7)
  expect(get(a)).toMatchObject({ status: 'ready', value: { state: { balance: 5 }, pending: 1 } })
  stop()
  await deposit('a', 1)
  expect(seen).toEqual([undefined, 0, 5, 12])
  // Nothing keeps it up to date now, so it holds no old value.
  expect(get(a).status).toBe('loading')
})

test('equal queries share one watcher, which ends with its last subscriber', async () => {
  const { store, deposit } = await open()
  const stopped = vi.fn()
  const { watchList } = store
  const started = vi
    .spyOn(store, 'watchList')
    .mockImplementation((...args) => stopped.mockImplementation(watchList(...args)))
  const rich = () => live(store).list('account', { where: { balance: { gt: 1 } } })
  const run = vi.fn()
  const stops = [rich().subscribe(run), rich().subscribe(run)]
  stops[0]()
  stops[0]()
  await deposit('a', 5)
  expect(run.mock.calls.map(([{ value }]) => value?.length)).toEqual([undefined, undefined, 0, 1])

  stops[1]()
  const again = record(rich())
  await deposit('b', 1)
  expect([again.seen.length, again.seen[0].status, started.mock.calls.length]).toEqual([1, 'ready', 1])
  expect(stopped).not.toHaveBeenCalled()
  again.stop()
  await expect.poll(() => stopped.mock.calls.length).toBe(1)
})

test('queries differ by the order of orderBy, and keep their options as they were', async () => {
  const { store, deposit } = await open()
  const by = (orderBy) => live(store).list('account', { orderBy })
  expect(by({ name: 'asc', balance: 'asc' })).not.toBe(by({ balance: 'asc', name: 'asc' }))
  const options = { limit: 1 }
  const first = live(store).list('account', options)
  options.limit = 2
  record(first)
  await Promise.all([deposit('a', 1), deposit('b', 1)])
  expect(get(first).value).toHaveLength(1)
})

test('rows, conflicts and one field of the status report only their own changes', async () => {
  const { store, deposit } = await open()
  const queries = live(store)
  const flows = queries.rows('flows', { key: 'anonymous' })
  const records = [queries.conflicts(), queries.status('connection'), queries.status('pending')].map(record)
  record(flows)
  await deposit('a', 2)
  await deposit('a', 3)
  await expect.poll(() => get(flows).value?.[0]?.value).toEqual({ paidIn: 5, paidOut: 0 })
  expect(records.map(({ seen }) => seen.slice(1).map(({ value }) => value))).toEqual([[[]], ['local'], [0, 1, 2]])
})

test('a failure is a state, which keeps the last value', async () => {
  const { store, deposit } = await open()
  const [typo, account] = [live(store).entity('acount', 'a'), live(store).entity('account', 'a')]
  for (const value of [typo, account]) record(value)
  await deposit('a', 5)
  await store.destroy({ discardPending: true })
  expect(get(typo)).toMatchObject({ status: 'failed', value: undefined, error: { code: 'unknown-entity' } })
  expect(get(account)).toMatchObject({ status: 'failed', value: { version: 1 }, error: { code: 'destroyed' } })
})

test('a subscriber that throws does not keep the others from hearing', async () => {
  const { store, deposit } = await open()
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const account = live(store).entity('account', 'a')
  account.subscribe(({ value }) => value?.version && JSON.parse('{'))
  const { seen } = record(account)
  await deposit('a', 5)
  expect(seen.at(-1).value.state.balance).toBe(5)
  expect(logged).toHaveBeenCalledExactlyOnceWith(expect.any(SyntaxError))
})

test('what is no store or no query is refused by name', async () => {
  const { store } = await open()
  expect(() => live(Promise.resolve(store))).toThrow('Await openStore')
  expect(() => live(store).list('account', { where: () => true })).toThrow('no functions')
  const { seen } = record(live(store).status('pendng'))
  await expect.poll(() => seen.at(-1).error?.message).toBe('"pendng" is not a field of the status.')
})
