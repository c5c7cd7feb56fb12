import { fetchJson } from '../harness/contender.ts'
import { keyStride, makeEvents, type TodoEvent } from '../harness/events.ts'
import type { Profiler } from '../harness/profiler.ts'
import { type Figures, quantile } from '../harness/samples.ts'
import type { Scope } from '../harness/scope.ts'
import { timed } from '../harness/time.ts'
import type { Page } from '../ledgerline/server.ts'
import { cursorBefore } from './fill.ts'
import { openSpace, pullAfter } from './log.ts'
import { warmUp } from './rates.ts'
import type { Database } from './stores.ts'
import { checkResponse, pushRequest, Writer } from './writer.ts'

/** The same at each size, so that deciding a command folds as many events. */
export const eventsPerEntity = 50
export const eventsPerPull = 1000
const timedAppends = 300
const timedPulls = 100
const space = 'long'

/** Pulls pages from places all over the log. */
async function pullTimes(url: string, events: number): Promise<number[]> {
  const times: number[] = []
  while (times.length < timedPulls) {
    const first = 1 + ((times.length * keyStride * keyStride) % (events - eventsPerPull))
    const address = `${url}/v1/spaces/${space}/pull?limit=${eventsPerPull}&cursor=${cursorBefore(first)}`
    const startMs = performance.now()
    const page = await fetchJson<Page>(address)
    times.push(performance.now() - startMs)
    const isRight = page.events.every(
      ({ data, sequence }, index) => (data as TodoEvent).n === first + index && sequence === first + index + 2,
    )
    if (!isRight || page.events.length !== eventsPerPull) throw new Error(`${address} gave a wrong page.`)
  }
  return times
}

/** Appends once each to entities that the server has not yet folded. */
async function appendTimes(scope: Scope, url: string, events: number): Promise<number[]> {
  const entities = events / eventsPerEntity
  const written = makeEvents(events, Math.min(timedAppends, entities), 'a', entities)
  const writer = await Writer.connect(scope, url)
  const [times, responses]: [number[], string[]] = [[], []]
  for (const request of written.map((event) => pushRequest(space, [event])))
    times.push(await timed(async () => responses.push(await writer.send(request))))
  for (const response of responses) checkResponse(response, 1)
  const stored = await pullAfter(url, space, cursorBefore(events))
  const isRight = stored.every(
    ({ entityKey, version }, index) => entityKey === written[index]?.key && version === eventsPerEntity + 1,
  )
  if (!isRight || stored.length !== written.length) throw new Error('The appends are not at the ends of their chains.')
  return times
}

/** The cost of one append and one pull, in a database of its own with this many events. */
export async function costAtSize(
  scope: Scope,
  database: Database,
  profiler: Profiler,
  events: number,
): Promise<Figures> {
  const first = await database.start(scope)
  await openSpace(first.url, space)
  await first.stop()
  const fillMs = await timed(() => database.fill({ space, events, entities: events / eventsPerEntity }))
  const { url } = await database.start(scope, { profiler })
  await warmUp({ url, database, profiler }, timedAppends)
  const appends = await profiler.during(`append-at-${events}`, () => appendTimes(scope, url, events))
  const pulls = await profiler.during(`pull-at-${events}`, () => pullTimes(url, events))
  return {
    fillMs,
    appendP50Ms: quantile(appends, 0.5),
    appendP99Ms: quantile(appends, 0.99),
    pullP50Ms: quantile(pulls, 0.5),
  }
}
