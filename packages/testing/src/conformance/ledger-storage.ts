import { type LedgerEvent, randomUuid } from '@ledgerline/shared'
import type { Change, LedgerStorage, LocalStorage, StoreName } from '../../../client/src/storage/contract.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord } from '../../../client/src/storage/records.ts'
import { awkwardKeys, awkwardPayloads } from './awkward.ts'
import { type ConformanceCase, expectSame } from './case.ts'

const range = (from: number, count: number): number[] => Array.from({ length: count }, (_, index) => from + index)
const stampAt = (deviceMs: number, logMs = deviceMs): { deviceMs: number; logMs: number } => ({ deviceMs, logMs })

function event(sequence: number, data: LedgerEvent['data'] = sequence): LedgerEvent {
  const place = { sequence, version: sequence, eventId: `e${sequence}`, previousId: null, appendKey: `k${sequence}` }
  return { ...place, entity: 'note', entityKey: 'n', event: 'written', data, timestamp: '2030-01-01T00:00:00.000Z' }
}

function pending(order: number, data: LedgerEvent['data'] = order, appendKey = `k${order}`): Pending {
  const events = [{ eventId: `e${order}`, event: 'written', data }]
  const writes = [{ entity: 'note', entityKey: 'n', previousId: null, events }]
  return { order, appendKey, policy: 'ask', writes, seenSequence: 0 }
}

function conflict(order: number, data: LedgerEvent['data'] = order): ConflictRecord {
  const reason = { code: 'stale', message: 'It moved.' }
  return { status: 'conflict', order, append: pending(order, data), reason, beatenBy: [event(1, data)] }
}

function receipt(appendKey: string, sequence = 1): ReceiptRecord {
  return { status: 'confirmed', append: pending(0, 0, appendKey), sequence }
}

function meta(sequence: number): Meta {
  return {
    stored: { log: 1, sequence, cursor: `c${sequence}`, lastEventId: `e${sequence}`, logMs: 0 },
    applied: { log: 1, sequence },
    checkpoint: { sequence: 0, fingerprint: 'f' },
    skipped: false,
    lostEvents: 0,
    recovery: null,
  }
}

/** A change that touches every part of a store. */
function everything(nth: number): Change {
  return {
    meta: meta(nth),
    events: { log: 1, after: nth - 1, events: [event(nth)] },
    outbox: { remove: [nth - 1], put: [pending(nth)] },
    inbox: { remove: [nth - 1], put: [conflict(nth)] },
    receipts: { stamp: stampAt(1), put: [receipt('k', nth)] },
    states: new Map([['bucket', `state ${nth}`]]),
  }
}

/** One store of the storage under test, under a name of its own. */
class Probe {
  readonly storage: LedgerStorage
  readonly name: StoreName
  store!: LocalStorage

  constructor(storage: LedgerStorage, name: StoreName = { user: randomUuid(), space: 'space' }) {
    this.storage = storage
    this.name = name
  }

  async open(): Promise<this> {
    this.store = await this.storage.open(this.name)
    await this.store.load()
    return this
  }

  /** Checks a reading both as the store is and after it has been opened again. */
  async expect(read: () => Promise<unknown>, expected: unknown, what: string): Promise<void> {
    expectSame(await read(), expected, what)
    await this.store.close()
    await this.open()
    expectSame(await read(), expected, `${what}, after opening again`)
  }

  async log(log: number, after = 0): Promise<LedgerEvent[]> {
    const events = await this.store.readEvents(log, after)
    return events.length > 0 ? events.concat(await this.log(log, after + events.length)) : []
  }

  async receipts(keys: readonly string[]): Promise<(ReceiptRecord | null)[]> {
    const found = await this.store.readReceipts(keys)
    return keys.map((key) => found.get(key) ?? null)
  }

  async states(buckets: readonly string[]): Promise<(string | null)[]> {
    return (await this.store.readStates(buckets)).map((text) => text ?? null)
  }

  all = async (): Promise<unknown> => [
    await this.store.load(),
    await this.log(1),
    await this.receipts(['k']),
    await this.states(['bucket']),
  ]
}

const nothing = [{ outbox: [], inbox: [] }, [], [null], [null]]

function after(nth: number): unknown {
  const loaded = { meta: meta(nth), outbox: [pending(nth)], inbox: [conflict(nth)] }
  return [loaded, range(1, nth).map((sequence) => event(sequence)), [receipt('k', nth)], [`state ${nth}`]]
}

function check(name: string, run: (probe: Probe) => Promise<void>): ConformanceCase<LedgerStorage> {
  return {
    name,
    async run(storage) {
      const probe = await new Probe(storage).open()
      await run(probe).finally(() => probe.store.destroy())
    },
  }
}

/** What every device storage must do. Each case makes stores under names of its own, and destroys them. */
export function ledgerStorageSuite(): ConformanceCase<LedgerStorage>[] {
  return [
    check('a new store is empty', (probe) => probe.expect(probe.all, nothing, 'The store')),

    check('one commit changes every part', async (probe) => {
      for (const nth of [1, 2]) await probe.store.commit(everything(nth))
      await probe.store.commit({})
      await probe.expect(probe.all, after(2), 'The store')
    }),

    check('a commit is all or nothing', async (probe) => {
      await probe.store.commit(everything(1))
      // No adapter can write these states, and it finds that out only when it comes to them.
      const states = new Map<string, string>()
      states[Symbol.iterator] = () => {
        throw new Error('unwritable')
      }
      const failed = await probe.store.commit({ ...everything(2), states }).then(
        () => false,
        () => true,
      )
      expectSame(failed, true, 'Whether the commit failed')
      expectSame(await probe.all(), after(1), 'The store after the failure')
      await probe.store.commit(everything(2))
      await probe.expect(probe.all, after(2), 'The store after the next commit')
    }),

    check('a log is read in bounded parts, from any position', async (probe) => {
      const events = range(1, 6000).map((sequence) => event(sequence))
      const ends = [0, 1, 2, 3, 450, 451, 5999, 6000]
      for (const [index, after] of ends.slice(0, -1).entries())
        await probe.store.commit({ events: { log: 1, after, events: events.slice(after, ends[index + 1]) } })
      expectSame((await probe.store.readEvents(1, 0)).length < events.length, true, 'Whether one read is bounded')
      for (const from of [0, 2, 203, 450, 5999, 6000, 7000])
        expectSame(await probe.log(1, from), events.slice(from), `The events after ${from}`)
      for (const from of [0, 3, 202, 5999]) {
        const few = await probe.store.readEvents(1, from, 1)
        expectSame(few, events.slice(from, from + Math.max(few.length, 1)), `The few events after ${from}`)
      }
      await probe.expect(() => probe.log(1), events, 'The log')
    }),

    check('logs are apart, and each can be cut back and written again', async (probe) => {
      const write = (log: number, after: number, ...data: string[]): Change => ({
        events: { log, after, events: data.map((text, index) => event(after + index + 1, text)) },
      })
      for (const change of [write(0, 0, 'a', 'b'), write(0, 2, 'c'), write(1, 0, 'd'), write(2, 0, 'e')])
        await probe.store.commit(change)
      await probe.store.commit({ dropEvents: [{ log: 0, after: 2 }] })
      await probe.store.commit({ ...write(2, 0, 'f', 'g'), dropEvents: [1, 2].map((log) => ({ log, after: 0 })) })
      await probe.store.commit(write(0, 2, 'h'))
      const read = async (): Promise<string[]> =>
        (await Promise.all([0, 1, 2].map((log) => probe.log(log)))).map((log) => log.map(({ data }) => data).join(''))
      await probe.expect(read, ['abh', '', 'fg'], 'The logs')
    }),

    check('the outbox and the inbox keep their order through removals and replacements', async (probe) => {
      const orders = range(0, 700)
      const put = (some: number[], data?: string): Change['outbox'] & object => ({
        remove: [],
        put: some.map((order) => pending(order, data)),
      })
      await probe.store.commit({
        outbox: put(orders.slice(0, 5)),
        inbox: { remove: [], put: [2, 9, 10].map((order) => conflict(order)) },
      })
      await probe.store.commit({ outbox: put(orders.slice(5)) })
      await probe.store.close()
      await probe.open()
      const remove = orders.filter((order) => order % 3 === 0 || (order > 120 && order < 400))
      await probe.store.commit({
        outbox: { ...put([1, 6, 698], 'new'), remove },
        inbox: { remove: [2, 9], put: [conflict(9, 'new')] },
      })
      const outbox = orders
        .filter((order) => order === 6 || !remove.includes(order))
        .map((order) => pending(order, [1, 6, 698].includes(order) ? 'new' : order))
      await probe.expect(() => probe.store.load(), { outbox, inbox: [conflict(9, 'new'), conflict(10)] }, 'The boxes')
    }),

    check('receipts and buckets that are written many at a time are found, the newest of each', async (probe) => {
      const many = (first: number, last: number): string[] => range(first, last - first + 1).map((nth) => `k,${nth}`)
      const put = (keys: string[], sequence: number): Promise<void> =>
        probe.store.commit({ receipts: { stamp: stampAt(1), put: keys.map((key) => receipt(key, sequence)) } })
      await put(['k,1', 'k,0'], 1)
      await put(many(1, 250), 2)
      expectSame(await probe.receipts(['k,1', 'k']), [receipt('k,1', 2), null], 'After a long write')
      await put(many(240, 260), 3)
      await put(['k,2'], 4)
      const newest = Object.entries({ 'k,0': 1, 'k,1': 2, 'k,2': 4, 'k,239': 2, 'k,240': 3, 'k,260': 3 })
      const expected = newest.map(([key, sequence]) => receipt(key, sequence))
      await probe.expect(() => probe.receipts(newest.map(([key]) => key)), expected, 'The newest receipts')

      await probe.store.commit({ states: new Map(many(2, 200).map((name) => [name, `of ${name}`])) })
      expectSame(await probe.states(many(1, 150)), [null, ...many(2, 150).map((name) => `of ${name}`)], 'The buckets')
    }),

    check("a key's newest receipt counts, and one expires only by both clocks", async (probe) => {
      const put = (stamp: ReturnType<typeof stampAt>, ...receipts: ReceiptRecord[]): Promise<void> =>
        probe.store.commit({ receipts: { stamp, put: receipts } })
      await put(stampAt(1), receipt('again'), receipt('old'))
      await put(stampAt(1, 9), receipt('new by the log'))
      await put(stampAt(9, 1), receipt('new by the device'))
      await put(stampAt(9), receipt('again', 2))
      expectSame(await probe.receipts(['old', 'again', 'no']), [receipt('old'), receipt('again', 2), null], 'Receipts')
      await probe.store.commit({ forgetReceiptsBefore: stampAt(5) })
      const kept = [receipt('again', 2), receipt('new by the log'), receipt('new by the device')]
      await probe.expect(() => probe.receipts(kept.map(({ append }) => append.appendKey)), kept, 'What is kept')
      expectSame(await probe.receipts(['old']), [null], 'The expired receipt')
    }),

    check('states are replaced by bucket, and cleared before new ones are put', async (probe) => {
      await probe.store.commit({ states: new Map(Object.entries({ a: '1', b: '2' })) })
      await probe.store.commit({ states: new Map([['a', '3']]) })
      expectSame(await probe.states(['b', 'c', 'a']), ['2', null, '3'], 'The states')
      await probe.store.commit({ clearStates: true, states: new Map([['c', '4']]) })
      await probe.expect(() => probe.states(['a', 'b', 'c']), [null, null, '4'], 'The states after clearing')
    }),

    check('awkward keys and payloads, large ones and unknown fields come back as they went in', async (probe) => {
      const payloads = [...awkwardPayloads.map((text) => JSON.parse(text)), 'x'.repeat(1024 * 1024)]
      const events = payloads.map((data, index) => ({ ...event(index + 1, data), later: [1] }))
      const put = payloads.map((data, index) => ({ ...pending(index, data), later: [1] }))
      const receipts = awkwardKeys.map((key, index) => receipt(key, index))
      // Longer than some indexes allow, even compressed.
      const longName = range(0, 300).map(randomUuid).join('\n')
      await probe.store.commit({ states: new Map([[longName, 'not JSON']]) })
      await probe.store.commit({
        events: { log: 1, after: 0, events },
        outbox: { remove: [], put },
        receipts: { stamp: stampAt(1), put: receipts },
        states: new Map(awkwardKeys.map((key) => [`${key}\n1`, key])),
      })
      const texts = (items: readonly { data: unknown }[]): string[] => items.map(({ data }) => JSON.stringify(data))
      await probe.expect(async () => texts(await probe.log(1)), texts(events), 'The payloads as text')
      expectSame([await probe.log(1), (await probe.store.load()).outbox], [events, put], 'The records')
      expectSame(await probe.receipts(awkwardKeys), receipts, 'The receipts')
      expectSame(await probe.states(awkwardKeys.map((key) => `${key}\n1`)), awkwardKeys, 'The states')
      expectSame(await probe.states([longName, `${longName}.`]), ['not JSON', null], 'The state with a long name')
    }),

    check('each user and each space has a store of its own', async ({ storage }) => {
      const tag = randomUuid()
      const pairs = ['a|b', 'A|b', 'a|B', 'b|a', 'a:b|c', 'a|b:c', '../a|b', 'a/|b', 'a|/b'].map((pair) =>
        pair.split('|'),
      )
      const probes: Probe[] = []
      for (const [user, space = ''] of pairs) probes.push(await new Probe(storage, { user: tag + user, space }).open())
      for (const [index, { store }] of probes.entries()) await store.commit({ meta: meta(index) })
      for (const [index, { store }] of probes.entries()) {
        expectSame((await store.load()).meta, meta(index), `The store of ${pairs[index]}`)
        await store.destroy()
      }
    }),

    check('a store has one holder at a time', async (probe) => {
      const second = await probe.storage.open(probe.name).then(
        () => 'opened',
        (error) => error.code,
      )
      expectSame(second, 'store-locked', 'A second opening')
      await probe.store.commit(everything(1))
      await probe.expect(probe.all, after(1), "The first holder's store")
    }),

    check('a destroyed store leaves nothing', async (probe) => {
      await probe.store.commit(everything(1))
      await probe.store.destroy()
      await probe.open()
      await probe.expect(probe.all, nothing, 'The store')
    }),
  ]
}
