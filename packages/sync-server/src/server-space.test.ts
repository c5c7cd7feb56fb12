import { describe, expect, test } from 'vitest'
import { model } from '../../shared/test/bank.ts'
import { serve, storages } from '../test/client.ts'

describe.each(storages)("the server's own code, on %s", (_, makeStorage) => {
  function start(options) {
    const client = serve({ storage: makeStorage(), model, authorize: () => false, ...options })
    return { ...client, space: client.server.space('s', { actor: 'billing' }) }
  }

  test('runs commands as its actor, once for each key, and reads what they did', async () => {
    const { space, events } = start()
    const deposit = () => space.execute('account', 'a', 'deposit', { amount: 10 }, { appendKey: 'k' })
    const committed = {
      appendKey: 'k',
      sequence: 1,
      events: [{ entity: 'account', entityKey: 'a', event: 'deposited', data: { amount: 10 } }],
    }
    expect([await deposit(), await deposit()]).toEqual([committed, committed])
    await space.execute('transfer', { from: 'a', to: 'b', amount: 7 })
    const log = await events()
    expect(log.map(({ actor }) => actor)).toEqual(Array(3).fill('billing'))
    expect(await space.get('account', 'a')).toEqual({
      entityKey: 'a',
      state: { balance: 3, name: '' },
      version: 2,
      head: log[1].eventId,
      pending: 0,
    })
    expect(await space.list('account', { where: { balance: { gt: 5 } } })).toMatchObject([{ entityKey: 'b' }])
  })

  test('appends raw events under an expectation, and a repeat of one that has since gone stale is still a repeat', async () => {
    const { space } = start()
    const append = (expectation, appendKey) =>
      space.append('account', 'a', [{ event: 'renamed', data: { name: 'A' } }], { expect: expectation, appendKey })
    const first = await append('new', 'k')
    await append({ version: 1 })
    await append('any')
    await expect(append({ version: 1 })).rejects.toMatchObject({
      code: 'stale',
      message: expect.stringContaining('is at version 3'),
    })
    expect(await append('new', 'k')).toEqual(first)
  })

  test('lists more entities than one read gives', async () => {
    const { space } = start()
    await Promise.all(
      Array.from({ length: 1500 }, (_, n) => space.execute('account', `e${n}`, 'deposit', { amount: n + 1 })),
    )
    expect(await space.list('account')).toHaveLength(1500)
    expect(await space.list('account', { orderBy: { balance: 'desc' }, limit: 1 })).toMatchObject([
      { entityKey: 'e1499' },
    ])
  })

  test.each([
    [
      (space) => space.execute('account', 'a', 'withdraw', { amount: 1 }),
      { code: 'rejected', reason: { code: 'insufficient-funds' } },
    ],
    [(space) => space.execute('account', 'a', 'deposit', { amount: 0 }), { code: 'invalid-input' }],
    [(space) => space.execute('account', 'a', 'freeze'), { code: 'unknown-command' }],
    [(space) => space.get('acount', 'a'), { code: 'unknown-entity' }],
  ])('gets the errors that a device gets (%#)', async (call, error) => {
    const { space, events } = start()
    await expect(call(space)).rejects.toMatchObject(error)
    expect(await events()).toEqual([])
  })

  test('needs a model', async () => {
    await expect(start({ model: undefined }).space.get('account', 'a')).rejects.toMatchObject({ code: 'no-model' })
  })
})
