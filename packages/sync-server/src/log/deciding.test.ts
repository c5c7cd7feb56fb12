import { defineEntity, defineModel } from '@ledgerline/shared'
import { describe, expect, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { id, raw, serve, statuses, storages, write } from '../../test/client.ts'
import { memory } from '../storage/memory.ts'

const command = (appendKey, name, input, extra) => ({
  appendKey,
  command: { name: `account.${name}`, entityKey: 'a', input },
  ...extra,
})
const sent = (previousId, event, data) => ({
  writes: [{ entity: 'account', entityKey: 'a', previousId, events: [{ eventId: id(1), event, data }] }],
})

describe.each(storages)('a server with a model, on %s', (_, makeStorage) => {
  async function start() {
    const client = serve({ storage: makeStorage(), model })
    const [{ eventIds }] = await client.push(command('k0', 'deposit', { amount: 100 }))
    return { ...client, head: eventIds[0] }
  }

  test('decides bare commands at the head, each on the state that the last left', async () => {
    const { push } = await start()
    const results = await push(command('k1', 'withdraw', { amount: 80 }), command('k2', 'withdraw', { amount: 80 }))
    expect(results[1]).toEqual({
      appendKey: 'k2',
      status: 'refused',
      code: 'insufficient-funds',
      message: 'Only 20 left',
    })
    await push(command('k3', 'deposit', { amount: 100 }))
    expect(await push(command('k2', 'withdraw', { amount: 80 }))).toEqual([results[1]])
  })

  test("keeps a device's IDs only if it agrees with the device's events", async () => {
    const honest = await start()
    await honest.push(command('k1', 'withdraw', { amount: 80 }, sent(honest.head, 'withdrawn', { amount: 80 })))
    expect((await honest.events())[1].eventId).toBe(id(1))

    const forged = await start()
    await forged.push(command('k1', 'withdraw', { amount: 80 }, sent(forged.head, 'deposited', { amount: 9000 })))
    const [, stored] = await forged.events()
    expect(stored).toMatchObject({ event: 'withdrawn', data: { amount: 80 } })
    expect(stored.eventId).not.toBe(id(1))
  })

  test.each([
    ['withdraw', undefined, 'stale', true],
    ['withdraw', 'keep', 'stale', true],
    ['withdraw', 'decide', 'committed', undefined],
    ['deposit', 'keep', 'committed', undefined],
    ['rename', 'keep', 'stale', undefined],
    ['rename', 'decide', 'stale', undefined],
  ])('a stale %s with onStale %s is %s', async (name, onStale, status, canDecide) => {
    const { push } = await start()
    const [result] = await push(command('k1', name, { amount: 1, name: 'x' }, { onStale, ...sent(null, 'any', 0) }))
    expect([result.status, result.canDecide]).toEqual([status, canDecide])
  })

  test('defers a command or version that it does not know, and blocks what follows on that entity', async () => {
    const { push, head } = await start()
    const newer = command('k3', 'withdraw', { amount: 1 })
    newer.command.version = 2
    expect(
      statuses(
        await push(
          command('k1', 'freeze', null, sent(head, 'frozen', 0)),
          command('k2', 'withdraw', { amount: 1 }),
          newer,
        ),
      ),
    ).toEqual(['deferred', 'blocked', 'deferred'])
  })

  test('refuses bad input and raw events by themselves', async () => {
    const { push, head } = await start()
    const misnamed = write('n', null, 2)
    misnamed.events[0].event = 'typo'
    const results = await push(
      command('k1', 'withdraw', { amount: -1 }),
      { appendKey: 'k2', ...sent(head, 'deposited', { amount: 1 }) },
      raw('k3', misnamed),
      raw('k4', write('n', null, 2)),
    )
    expect(statuses(results)).toEqual(['invalid-input', 'raw-append-forbidden', 'unknown-event', 'committed'])
    expect(results[0].message).toContain('input.amount')
  })

  test('commits a command over two entities whole or not at all', async () => {
    const { push, events } = await start()
    const transfer = (appendKey) => ({
      appendKey,
      command: { name: 'transfer', input: { from: 'a', to: 'b', amount: 60 } },
    })
    expect(statuses(await push(transfer('k1'), transfer('k2')))).toEqual(['committed', 'insufficient-funds'])
    expect((await events()).map((event) => `${event.entityKey} ${event.event}`)).toEqual([
      'a deposited',
      'a withdrawn',
      'b deposited',
    ])
  })
})

test('an entity with an event that the model does not know takes facts, and defers decisions', async () => {
  const storage = memory()
  await serve({ storage }).push({ appendKey: 'k0', ...sent(null, 'frozen', null) })
  const { push } = serve({ storage, model })
  expect(
    statuses(await push(command('k1', 'deposit', { amount: 5 }), command('k2', 'withdraw', { amount: 1 }))),
  ).toEqual(['committed', 'deferred'])
})

test('an event that would make evolve throw is refused, so it cannot spoil its entity', async () => {
  const account = defineEntity({
    initial: () => 0,
    events: { broke: { evolve: () => JSON.parse('{') } },
    commands: { break: { decide: () => [{ event: 'broke' }] } },
  })
  const { push, events } = serve({ model: defineModel({ entities: { account } }) })
  expect(statuses(await push(command('k1', 'break', null)))).toEqual(['model-error'])
  expect(await events()).toEqual([])
})

test.each(['lookUp', 'readEvents', 'commit'])('a failure of %s gives 503, and is no outcome', async (method) => {
  const log = vi.fn()
  const storage = memory()
  await serve({ storage, model }).push(command('k0', 'deposit', { amount: 100 }))
  const { post, push } = serve({ storage, model, log })
  vi.spyOn(storage, method).mockRejectedValueOnce(new Error('disk /secret is full'))
  const withdrawal = command('k1', 'withdraw', { amount: 100 })
  const response = await post({ actor: 'north', appends: [withdrawal] })
  expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1'])
  expect(await response.text()).not.toContain('secret')
  expect(log).toHaveBeenCalledWith(
    expect.objectContaining({ level: 'error', cause: expect.stringContaining('secret') }),
  )
  expect(statuses(await push(withdrawal))).toEqual(['committed'])
})
