import { defineEntity, defineModel } from 'ledgerline'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { history } from '../../../client/src/history/history.ts'
import { createWorld } from '../../../client/test/world.ts'
import { model } from '../../../shared/test/bank.ts'
import { serve, storages } from '../../test/client.ts'

test('a server with no model takes raw appends from its own code, and checks their chain and shape', async () => {
  const { server, events } = serve()
  const space = server.space('s')
  const append = (event, options) => space.append('note', 'n', [event], { expect: 'new', ...options })
  const written = { event: 'written', data: [7], tags: ['first'] }
  const first = await append(written, { appendKey: 'k' })
  expect(await append(written, { appendKey: 'k' })).toEqual(first)
  await expect(append(written)).rejects.toMatchObject({ code: 'stale' })
  await expect(append({ data: 1 }, { expect: 'any' })).rejects.toMatchObject({ code: 'invalid-name' })
  await expect(space.execute('note', 'n', 'write')).rejects.toMatchObject({ code: 'no-model' })
  expect(await events()).toMatchObject([{ ...written, sequence: first.sequence, actor: 'server' }])
})

describe.each(storages)('on %s, when times step back', (_, makeStorage) => {
  test('getAt stops before the first event that is stamped later, on the server and on a device', async () => {
    const world = createWorld({ model })
    await world.restart({ storage: makeStorage() })
    const { runtime } = world.clock
    const { now } = runtime
    const space = world.server.space()
    for (const time of [10, 50, 20, 20, 30, 60, 40]) {
      runtime.now = () => time
      await space.execute('account', 'a', 'deposit', { amount: 1 })
    }
    runtime.now = now
    const north = await world.device('north', { features: [history()] })
    await north.syncAndPause()
    for (const reader of [space, north.store]) {
      const versionAt = async (time) => (await reader.getAt('account', 'a', { time })).version
      const times = [9, 10, 20, 40, 49.7, 50, 59, 60]
      expect(await Promise.all(times.map(versionAt))).toEqual([0, 1, 1, 1, 1, 5, 5, 7])
    }
  })
})

describe('an append that is too long to be made into text is too-large', () => {
  const mebibyte = 'x'.repeat(2 ** 20)
  const repeated = (count, data) => Array(count).fill({ event: 'written', data })
  const note = defineEntity({
    initial: () => null,
    events: { written: { data: z.unknown(), evolve: () => null } },
    commands: {
      write: { input: z.unknown(), decide: (data) => repeated(1, data) },
      flood: { decide: () => repeated(600, mebibyte) },
    },
  })
  const notes = defineModel({ entities: { note } })

  test.each([
    ['as events', (to) => to.append('note', 'n', repeated(600, mebibyte), { expect: 'any' })],
    ['as input', (to) => to.execute('note', 'n', 'write', Array(600).fill(mebibyte))],
    ['once it is escaped', (to) => to.execute('note', 'n', 'write', Array(100).fill('\0'.repeat(2 ** 20)))],
    ['as a command decides it', (to) => to.execute('note', 'n', 'flood')],
  ])('%s', async (_, write) => {
    const world = createWorld({ model: notes })
    const north = await world.device('north', { model: notes })
    for (const to of [north.store, world.server.space()])
      await expect(write(to)).rejects.toMatchObject({ code: 'too-large' })
    expect([(await north.status()).pending, await world.log()]).toEqual([0, []])
  })
})
