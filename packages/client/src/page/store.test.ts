import { LedgerlineError } from '@ledgerline/shared'
import { expect, onTestFinished, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { memory, openStore } from '../client.ts'

async function open(options) {
  const store = await openStore({ model, storage: memory(), ...options })
  onTestFinished(() => store.close())
  return store
}

const deposit = (store, key, amount, options) => store.execute('account', key, 'deposit', { amount }, options)
const written = (data) => [{ event: 'written', data }]

test('a command shows at once, as pending, and is there when the store is opened again', async () => {
  const storage = memory()
  const store = await open({ storage })
  expect(await store.get('account', 'a')).toEqual({
    entityKey: 'a',
    state: { balance: 0, name: '' },
    version: 0,
    head: null,
    pending: 0,
  })
  const receipt = await deposit(store, 'a', 5)
  expect(receipt).toEqual({
    appendKey: expect.any(String),
    events: [{ entity: 'account', entityKey: 'a', event: 'deposited', data: { amount: 5 } }],
  })
  const view = await store.get('account', 'a')
  expect(view).toMatchObject({ state: { balance: 5 }, version: 1, pending: 1 })
  await store.close()

  const again = await open({ storage })
  expect(await again.get('account', 'a')).toEqual(view)
  expect([await again.outcome(receipt.appendKey), await again.outcome('other')]).toEqual(['pending', undefined])
  expect(await again.status()).toMatchObject({ connection: 'local', pending: 1, synced: false })
  expect((await (await open({ storage, user: 'someone else' })).status()).pending).toBe(0)
})

test.each([
  [(store) => store.execute('account', 'a', 'withdraw', { amount: 1 }), 'rejected', 'Only 0 left'],
  [(store) => deposit(store, 'a', -1), 'invalid-input', 'input.amount'],
  [(store) => deposit(store, 'a', new Date()), 'invalid-json', 'input.amount is a Date'],
  [(store) => deposit(store, '', 1), 'invalid-name', 'The entity key'],
  [(store) => deposit(store, 7, 1), 'invalid-name', 'The entity key'],
  [(store) => deposit(store, 'a', 1, { appendKey: 'a\n' }), 'invalid-name', 'appendKey'],
  [(store) => deposit(store, 'a', 1, { appendkey: 'k' }), 'invalid-options', '"appendkey"'],
  [(store) => store.execute('acount', 'a', 'deposit'), 'unknown-entity', '"acount"'],
  [(store) => store.execute('account', 'a', 'toString'), 'unknown-command', '"toString"'],
  [(store) => store.execute('account.empty'), 'unknown-command', 'over several entities'],
  [(store) => store.execute('transfer', { from: 'a', to: 'a', amount: 1 }), 'invalid-append', 'twice'],
  [(store) => store.append('note', 'n', written(1)), 'invalid-append', '"expect"'],
  [(store) => store.append('note', 'n', written(1), { expect: { version: 1 } }), 'stale', 'is at version 0'],
  [(store) => store.append('note', 'n', [{ event: 'typo' }], { expect: 'new' }), 'unknown-event', '"typo"'],
  [(store) => store.append('note', 'n', written('x'.repeat(2 ** 20)), { expect: 'new' }), 'too-large', 'maxEventBytes'],
  [(store) => store.conflicts.retry('none'), 'unknown-conflict', '"none"'],
  [(store) => store.list('account', { where: () => true }), 'invalid-options', 'no functions'],
  [(store) => store.list('account', { where: { balance: { above: 1 } } }), 'invalid-options', '"above"'],
  [(store) => store.list('account', { sort: 'balance' }), 'invalid-options', '"sort"'],
  [(store) => store.sync(), 'no-sync', 'without "sync"'],
])('a bad call gets a typed error, and stores nothing (%#)', async (call, code, message) => {
  const store = await open()
  const error = await call(store).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(LedgerlineError)
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) })
  expect((await store.status()).pending).toBe(0)
})

test.each([
  [{ model: undefined }, 'either "worker", or "model" and "storage"'],
  [{ storage: undefined }, 'storage must be'],
  [{ space: '$x' }, 'The space'],
  [{ user: '' }, 'The user'],
  [{ sync: { url: 'localhost:8787' } }, 'http or https URL'],
  [{ sync: { url: 'http://sync.test?token=1' } }, 'cannot have a query'],
  [{ sync: { url: 'http://sync.test', timeoutMs: -1 } }, 'timeoutMs'],
])('openStore refuses bad options (%#)', async (options, message) => {
  await expect(open(options)).rejects.toThrow(message)
})

test('a raw append checks each kind of expectation, over one entity or several', async () => {
  const store = await open()
  const append = (data, expectation) => store.append('note', 'n', written(data), { expect: expectation })
  await append(1, 'new')
  await append(2, { version: 1 })
  const { head } = await store.get('note', 'n')
  await append(3, { previousId: head })
  await append(4, 'any')
  for (const stale of ['new', { version: 1 }, { previousId: head }])
    await expect(append(0, stale)).rejects.toMatchObject({ code: 'stale' })
  const both = ['m', 'n'].map((entityKey) => ({ entity: 'note', entityKey, events: written(5), expect: 'new' }))
  await expect(store.append(both)).rejects.toMatchObject({ code: 'stale' })
  expect((await store.list('note')).map(({ state }) => state.lines)).toEqual([[1, 2, 3, 4]])
})

test('a key that is used again gives its first receipt, or is refused if it means something else', async () => {
  const store = await open()
  const [first, second] = await Promise.all([1, 2].map(() => deposit(store, 'a', 5, { appendKey: 'k' })))
  expect([second, await deposit(store, 'a', 5, { appendKey: 'k' })]).toEqual([first, first])
  await expect(deposit(store, 'a', 6, { appendKey: 'k' })).rejects.toMatchObject({ code: 'append-key-reused' })
  expect((await store.get('account', 'a')).version).toBe(1)
})

test('calls take effect in order without being awaited, and closing waits for them', async () => {
  const storage = memory()
  const store = await open({ storage })
  const input = { amount: 5 }
  const withdraw = () =>
    store.execute('account', 'a', 'withdraw', input).then(
      () => 'saved',
      (error) => error.reason.code,
    )
  const calls = [
    deposit(store, 'a', 5).then(() => 'saved'),
    store.get('account', 'a').then(({ state }) => state.balance),
    withdraw(),
    withdraw(),
  ]
  input.amount = 1
  await store.close()
  expect(await Promise.all(calls)).toEqual(['saved', 5, 'saved', 'insufficient-funds'])
  expect((await (await open({ storage })).get('account', 'a')).state.balance).toBe(0)
})

test('closing ends what waits, and refuses later calls', async () => {
  const store = await open()
  const { settled } = await deposit(store, 'a', 5)
  await store.close()
  await expect(settled).rejects.toMatchObject({ code: 'closed' })
  await expect(store.get('account', 'a')).rejects.toMatchObject({ code: 'closed' })
  expect(await new Promise((failed) => store.watchStatus(() => {}, failed))).toMatchObject({ code: 'closed' })
})

test('a store has one engine at a time', async () => {
  const storage = memory()
  await open({ storage })
  await expect(open({ storage })).rejects.toMatchObject({ code: 'store-locked' })
})

test('writes made together share a commit, and a failed commit saves and shows none of them', async () => {
  const storage = memory()
  const opened = await storage.open({ user: 'anonymous', space: 'default' })
  await opened.close()
  const commit = vi.spyOn(opened, 'commit').mockRejectedValueOnce(new LedgerlineError('storage-full', 'No room'))
  const store = await open({ storage })
  const burst = () => Promise.allSettled(Array.from({ length: 50 }, () => deposit(store, 'a', 1)))
  expect(new Set((await burst()).map(({ reason }) => reason?.code))).toEqual(new Set(['storage-full']))
  expect((await store.get('account', 'a')).version).toBe(0)
  await burst()
  expect([(await store.get('account', 'a')).version, commit.mock.calls.length]).toEqual([50, 2])
})

test('a full outbox refuses more', async () => {
  const store = await open({ maxPendingAppends: 1 })
  await deposit(store, 'a', 1)
  await expect(deposit(store, 'a', 1)).rejects.toMatchObject({ code: 'outbox-full' })
})

test('a list filters, orders and pages', async () => {
  const store = await open()
  for (const [key, amount] of [
    ['b', 20],
    ['__proto__', 10],
    ['a', 20],
    ['01', 30],
    ['1', 40],
  ])
    await deposit(store, key, amount)
  await store.execute('account', 'untouched', 'empty')
  const keys = async (options) => (await store.list('account', options)).map(({ entityKey }) => entityKey)
  expect(await keys()).toEqual(['01', '1', '__proto__', 'a', 'b'])
  expect(await keys({ where: { balance: 20, name: '' } })).toEqual(['a', 'b'])
  expect(await keys({ where: { balance: { gt: 10, lte: 30 } }, orderBy: { balance: 'desc' } })).toEqual([
    '01',
    'a',
    'b',
  ])
  expect(await keys({ where: { balance: { in: [10, 30, 40], ne: 40 } }, orderBy: 'balance' })).toEqual([
    '__proto__',
    '01',
  ])
  expect(await keys({ orderBy: 'balance', offset: 1, limit: 2 })).toEqual(['a', 'b'])
})

test('watchers hear the current value, then each change before its call resolves, until they leave', async () => {
  const store = await open()
  const balances = []
  const lists = []
  const stop = store.watch('account', 'a', ({ state }) => balances.push(state.balance))
  store.watchList('account', { orderBy: { balance: 'desc' }, limit: 2 }, (rows) => lists.push(rows))
  await deposit(store, 'a', 5)
  expect(balances).toEqual([0, 5])
  await deposit(store, 'b', 9)
  await deposit(store, 'c', 1)
  stop()
  await store.execute('account', 'a', 'empty')
  expect(balances).toEqual([0, 5])
  expect(lists.map((rows) => rows.map(({ entityKey }) => entityKey).join(''))).toEqual(['', 'a', 'ba', 'bc'])
  expect(lists[3][0]).toBe(lists[2][0])
})

test('a watcher that cannot start says why, and one that throws harms no other', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const store = await open()
  const [onError, listener] = [vi.fn(), vi.fn()]
  store.watch('acount', 'a', listener, onError)
  store.watch('account', 'a', () => JSON.parse('{'))
  store.watch('account', 'a', listener)
  await deposit(store, 'a', 1)
  expect([onError.mock.lastCall[0].code, listener.mock.calls.length, logged.mock.calls.length]).toEqual([
    'unknown-entity',
    2,
    2,
  ])
  logged.mockRestore()
})
