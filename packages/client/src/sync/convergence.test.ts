// Random stories on a hostile network. The checks use only the server's log and the public API.
import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { createWorld, serverMemory } from '../../test/world.ts'

const seeds = Array.from({ length: Number(process.env.SEEDS ?? 100) }, (_, index) => index + 1)
const keys = ['a', 'b', 'c']

function bend(device, { clock }) {
  const { random, sleep } = clock
  device.proxy = async ({ url }, forward) => {
    const send = () => forward(url.replace(/limit=\d+/, `limit=${1 + Math.floor(random() * 5)}`))
    await sleep(random() * 200)
    // A copy that arrives long after the device has given up on it.
    if (random() < 0.25) sleep(random() * 20_000).then(send)
    if (random() < 0.15) throw new TypeError('request lost')
    const response = await send()
    await sleep(random() * 200)
    if (random() < 0.15) throw new TypeError('answer lost')
    return response
  }
  device.socketProxy = async (forward) => {
    // Some arrive long after the device has sent them again over HTTP.
    await sleep(random() * (random() < 0.25 ? 20_000 : 200))
    const response = await forward()
    await sleep(random() * (random() < 0.15 ? 5000 : 200))
    return response
  }
}

function randomWrite({ store }, pick) {
  const [from, amount] = [pick(keys), pick([1, 5, 20])]
  const pair = { from, to: pick(keys.filter((key) => key !== from)), amount }
  return pick([
    () => store.execute('account', from, 'deposit', { amount }),
    () => store.execute('account', from, 'deposit', { amount }),
    () => store.execute('account', from, 'withdraw', { amount }),
    () => store.execute('account', from, 'empty'),
    () => store.execute('account', from, 'rename', { name: `${amount}` }),
    () => store.execute('transfer', pair),
    () => store.execute('guarantee', pair),
  ])()
}

async function play(seed) {
  const world = createWorld({ seed, allowAnonymous: 'loopback', model: seed % 2 ? model : undefined })
  const { clock } = world
  const pick = (items) => items[Math.floor(clock.random() * items.length)]
  const wipes = seed % 5 === 0
  const devices = []
  for (const user of ['north', 'south', 'south']) {
    const device = Object.assign(await world.device(user), { saved: [], told: new Map() })
    device.open = async () => {
      await device.reopen({ sync: { paused: false } })
      device.store.watchList('account', { where: { balance: { gt: 0 } }, orderBy: 'balance' }, (rows) =>
        Object.assign(device, { rows }),
      )
    }
    bend(device, world)
    await device.open()
    devices.push(device)
  }

  for (let step = 0; step < 120; step++) {
    const device = pick(devices)
    const roll = clock.random()
    if (roll < 0.65) {
      const receipt = await randomWrite(device, pick).catch((error) => void expect(error.code).toBe('rejected'))
      if (receipt) {
        device.saved.push(receipt)
        receipt.settled.then(
          (outcome) => device.told.set(outcome.appendKey, outcome),
          () => {},
        )
      }
    } else if (roll < 0.7) await device.open()
    else if (roll < 0.75) await device.store.pause()
    else if (roll < 0.82) await device.store.resume()
    else if (roll < 0.87) device.sockets = pick(['open', 'blocked', 'silent'])
    else if (roll < 0.89) await world.restart(wipes ? { storage: serverMemory() } : {})
    await clock.advance(pick([0, 0, 50, 300, 2000]))
    for (const { state } of await device.store.list('account')) expect(state.balance).toBeGreaterThanOrEqual(0)
  }

  for (const device of devices) Object.assign(device, { proxy: undefined, sockets: 'open' })
  for (const device of devices) await device.sync()
  await clock.advance(30_000)
  for (const device of devices) await device.sync()
  return { devices, log: await world.log(), wipes }
}

test.each(seeds)(
  'every saved append has one outcome, the one in the log, and all devices agree (seed %i)',
  async (seed) => {
    const { devices, log, wipes } = await play(seed)
    const balances = Object.fromEntries(keys.map((key) => [key, 0]))
    for (const { entityKey, event, data } of log) {
      balances[entityKey] += { deposited: data.amount, withdrawn: -data.amount, renamed: 0 }[event]
      expect(balances[entityKey]).toBeGreaterThanOrEqual(0)
    }
    const saved = new Set(devices.flatMap((device) => device.saved.map(({ appendKey }) => appendKey)))
    expect(log.filter(({ appendKey }) => !saved.has(appendKey))).toEqual([])

    for (const { store, saved, told, rows } of devices) {
      for (const key of keys) {
        const { eventId = null, version = 0 } = log.findLast(({ entityKey }) => entityKey === key) ?? {}
        expect(await store.get('account', key)).toMatchObject({
          state: { balance: balances[key] },
          head: eventId,
          version,
          pending: 0,
        })
      }
      expect(rows).toEqual(await store.list('account', { where: { balance: { gt: 0 } }, orderBy: 'balance' }))
      const inbox = (await store.conflicts.list()).map(({ appendKey }) => appendKey)
      for (const { appendKey, events } of saved) {
        const outcome = await store.outcome(appendKey)
        const logged = log
          .filter((event) => event.appendKey === appendKey)
          .map(({ entity, entityKey, event, data }) => ({ entity, entityKey, event, data }))
        const expected = inbox.includes(appendKey)
          ? 'conflict'
          : JSON.stringify(logged) === JSON.stringify(events)
            ? 'confirmed'
            : 'changed'
        expect({ appendKey, status: outcome.status, logged }).toEqual({
          appendKey,
          status: expected,
          logged: expected === 'conflict' ? [] : outcome.events,
        })
        if (!wipes && told.has(appendKey)) expect(told.get(appendKey)).toEqual(outcome)
      }
    }
  },
)
