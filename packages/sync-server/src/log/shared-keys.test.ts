// Only events take an append key for everyone.
import { dayMs, intentOf, sha256Hex } from '@ledgerline/shared'
import { describe, expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { raw, serve, statuses, storages, write } from '../../test/client.ts'

const appendKey = 'fee-2030-01'
const command = (name, input = null) => ({ appendKey, command: { name: `account.${name}`, entityKey: 'a', input } })
const deposit = command('deposit', { amount: 5 })
const overdraft = command('withdraw', { amount: 3 })

describe.each(storages)('on %s', (_, makeStorage) => {
  function start(options = {}) {
    const served = serve({ storage: options.storage ?? makeStorage(), model, ...options })
    const pushAs = async (actor, ...appends) => statuses((await (await served.post({ actor, appends })).json()).results)
    const bill = () =>
      served.server.space('s', { actor: 'billing' }).execute('account', 'a', 'deposit', { amount: 5 }, { appendKey })
    return { ...served, pushAs, bill }
  }

  test.each([
    ['a rejected command', overdraft, 'insufficient-funds'],
    ['a malformed append', { appendKey, writes: 7 }, 'invalid-append'],
    ['an append that is forbidden', command('rename', { name: 'x' }), 'forbidden'],
    ['a guard', raw(appendKey, { ...write('a', null), entity: 'account' }), 'committed'],
    ['a command that decides on no events', command('empty'), 'committed'],
    [
      "a cancellation in the server's name",
      { appendKey, cancel: sha256Hex(intentOf(deposit, 'billing')) },
      'cancelled',
    ],
  ])("%s does not take a key from the server's own code, and keeps its outcome", async (_, append, first) => {
    const { pushAs, bill, events } = start({ authorize: (request) => request.command?.name !== 'account.rename' })
    const actors = ['north', undefined, 'south']
    for (const actor of actors) expect(await pushAs(actor, append)).toEqual([first])
    expect([(await bill()).sequence, (await bill()).sequence]).toEqual([1, 1])
    for (const actor of actors)
      expect(await pushAs(actor, append)).toEqual([first === 'committed' ? 'duplicate' : first])
    expect(await pushAs('west', deposit)).toEqual(['append-key-reused'])
    expect(await events()).toMatchObject([{ appendKey, actor: 'billing' }])
  })

  test('a refused actor cannot use the key for another append, until its own refusal expires', async () => {
    let now = dayMs
    const { pushAs } = start({ runtime: { now: () => now } })
    await pushAs('north', overdraft)
    now += 10 * dayMs
    await pushAs('south', overdraft)
    expect([await pushAs('north', deposit), await pushAs('south', deposit)]).toEqual([
      ['append-key-reused'],
      ['append-key-reused'],
    ])
    now += 21 * dayMs
    expect([await pushAs('north', deposit), await pushAs('south', overdraft)]).toEqual([
      ['committed'],
      ['insufficient-funds'],
    ])
  })

  test('actors whose pushes wait for the same commit each get their own outcome', async () => {
    const { pushAs } = start()
    const send = async () =>
      (
        await Promise.all([
          pushAs('a', overdraft),
          pushAs('b', overdraft),
          pushAs('c', command('empty')),
          pushAs('d', deposit),
          pushAs('e', deposit),
        ])
      ).flat()
    const refusals = ['insufficient-funds', 'insufficient-funds']
    expect(await send()).toEqual([...refusals, 'committed', 'committed', 'append-key-reused'])
    expect(await send()).toEqual([...refusals, 'duplicate', 'duplicate', 'append-key-reused'])
  })

  test.each([
    ['refusal', false, 'forbidden'],
    ['commit', true, 'committed'],
  ])(
    'of two servers that judge one append differently, the first to store its %s speaks for both',
    async (_, allows, outcome) => {
      const storage = makeStorage()
      const first = start({ storage: { ...storage, close() {} }, authorize: () => allows })
      await first.pushAs('south', overdraft)
      let firstAnswer
      const commitLate = async (...args) => {
        firstAnswer ??= await first.pushAs('north', deposit)
        return storage.commit(...args)
      }
      const second = start({ storage: { ...storage, commit: commitLate }, authorize: () => !allows })
      expect([await second.pushAs('north', deposit), firstAnswer]).toEqual([
        [allows ? 'duplicate' : outcome],
        [outcome],
      ])
      expect(await first.events()).toHaveLength(allows ? 1 : 0)
    },
  )

  test('a storage that ignores senders keeps one outcome for a key', async () => {
    const storage = makeStorage()
    const lookUp = (space, asked) => storage.lookUp(space, { ...asked, senders: undefined })
    const commit = (space, group) => storage.commit(space, { ...group, senders: undefined })
    const { pushAs } = start({ storage: { ...storage, lookUp, commit } })
    expect(await pushAs('north', overdraft, overdraft)).toEqual(['insufficient-funds', 'insufficient-funds'])
    expect(await pushAs('south', deposit, { ...deposit, appendKey: 'other' })).toEqual([
      'append-key-reused',
      'committed',
    ])
  })
})
