import { describe, expect, test } from 'vitest'
import { createWorld, never } from '../../test/world.ts'

const minuteMs = 60_000

/** A device with no WebSocket. `path.limitMs` is how long a request may be quiet before `giveUp` answers for it. */
async function behindGateway(giveUp, limitMs, serverOptions) {
  const world = createWorld(serverOptions)
  const { clock } = world
  const south = await world.device('south')
  const path = { limitMs, cuts: 0, waits: [] }
  south.sockets = 'blocked'
  south.proxy = async ({ route, url }, forward) => {
    if (route !== 'poll') return undefined
    path.waits.push(Number(new URL(url).searchParams.get('wait')))
    const answer = await Promise.race([clock.sleep(path.limitMs), path.limitMs > 0 ? forward() : never()])
    if (answer) return answer
    path.cuts++
    return giveUp()
  }
  await south.sync()
  const statuses = new Set()
  await clock.flush()
  south.store.watchStatus(({ synced, live, lastError }) => statuses.add(`${synced} ${live} ${lastError?.code ?? '-'}`))

  let sequence = 0
  let shown = 0
  south.store.watchStatus((status) => {
    shown = status.sequence
  })
  /** Commits an event, and gives how long the device took to show it. */
  async function delayMs() {
    const writes = [{ entity: 'note', entityKey: 'n', previousId: 'any', events: [{ event: 'written', data: 'x' }] }]
    const startMs = clock.runtime.now()
    await world.push({ appends: [{ appendKey: `k${++sequence}`, writes }] })
    await clock.advance(minuteMs, () => shown === sequence)
    return clock.runtime.now() - startMs
  }
  /** The longest delay of events that come after pauses of many lengths. */
  async function worstDelayMs() {
    let worstMs = 0
    for (let pauseMs = 500; pauseMs < 90_000; pauseMs += 2900) {
      await clock.advance(pauseMs)
      worstMs = Math.max(worstMs, await delayMs())
    }
    return worstMs
  }
  return { clock, south, path, statuses, delayMs, worstDelayMs }
}

const timedOut = () => new Response('Gateway time-out', { status: 504 })

describe.each([
  ['answers 504', timedOut],
  ['answers 502 in JSON', () => Response.json({ code: 'BadGateway' }, { status: 502 })],
  ['answers 408', () => new Response('', { status: 408 })],
  ['ends the answer empty', () => new Response('')],
  ['cuts the connection', () => Promise.reject(new TypeError('reset'))],
])('behind a gateway that %s after 10 s', (_, giveUp) => {
  test('each event arrives at once, the status stays still, and the wait settles below the limit', async () => {
    const { path, statuses, worstDelayMs } = await behindGateway(giveUp, 10_000)
    expect([await worstDelayMs(), [...statuses]]).toEqual([0, ['true polling -']])
    expect([path.waits.at(-1), path.cuts]).toEqual([8, 5])
  })
})

test('behind a path that forgets a request after 10 s, plain pulls stand in for a lost poll', async () => {
  const { clock, path, statuses, delayMs, worstDelayMs } = await behindGateway(never, 10_000)
  await clock.advance(minuteMs, () => path.cuts === 1)
  expect(await delayMs()).toBe(4000)
  expect(await delayMs()).toBe(2000)
  expect([...statuses]).toEqual(['true polling -', 'false polling -'])
  expect(await worstDelayMs()).toBeLessThanOrEqual(4000)
  expect([path.waits.at(-1), path.cuts]).toEqual([8, 5])
})

test('a longer wait is tried ever more rarely, and is kept once the path allows it', async () => {
  const { clock, path } = await behindGateway(timedOut, 10_000)
  await clock.advance(60 * minuteMs)
  const cutsInFirstHour = path.cuts
  await clock.advance(60 * minuteMs)
  expect([cutsInFirstHour, path.cuts - cutsInFirstHour]).toEqual([7, 3])
  path.limitMs = minuteMs
  await clock.advance(20 * minuteMs)
  expect(path.waits.slice(-2)).toEqual([25, 25])
})

test('a path that becomes stricter is learnt anew, with no long gap', async () => {
  const { clock, path, worstDelayMs } = await behindGateway(timedOut, minuteMs)
  await clock.advance(2 * minuteMs)
  expect(path.waits.slice(0, 5)).toEqual([8, 12, 18, 25, 25])
  path.limitMs = 2500
  expect(await worstDelayMs()).toBeLessThanOrEqual(2000)
  expect(path.waits.at(-1)).toBe(2)
})

test('where no pull may wait, events come by plain pulls, and the status says why nothing listens', async () => {
  const { clock, south, path, worstDelayMs } = await behindGateway(timedOut, 0)
  expect(await worstDelayMs()).toBeLessThanOrEqual(4000)
  expect(await south.status()).toMatchObject({ connection: 'online', live: null, lastError: { code: 'unavailable' } })
  south.requests.length = 0
  await clock.advance(minuteMs)
  expect(south.requests.length).toBeLessThanOrEqual(32)
  path.limitMs = minuteMs
  await clock.advance(6000)
  expect(await south.status()).toMatchObject({ synced: true, live: 'polling', lastError: null })
})

test('a server that has no room for a listener is asked rarely, and does not shorten the wait', async () => {
  const busy = () => Response.json({ code: 'busy' }, { status: 503, headers: { 'retry-after': '1' } })
  const { clock, south, path } = await behindGateway(busy, 0)
  await clock.advance(5 * minuteMs)
  expect([new Set(path.waits), await south.status()]).toMatchObject([
    new Set([8]),
    { live: null, lastError: { code: 'unavailable' } },
  ])
  expect(path.waits.length).toBeLessThan(25)
})

test('a server that is gone shows as offline after the second failed poll', async () => {
  const { clock, south } = await behindGateway(timedOut, minuteMs)
  south.proxy = timedOut
  await clock.advance(8000)
  expect(await south.status()).toMatchObject({ connection: 'offline', synced: false })
})

test('polling goes on while a WebSocket hangs in its handshake', async () => {
  const { south, worstDelayMs } = await behindGateway(timedOut, minuteMs)
  south.sockets = 'silent'
  expect(await worstDelayMs()).toBe(0)
})
