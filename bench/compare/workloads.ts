import { setTimeout as sleep } from 'node:timers/promises'
import { type Rig, serverHolds } from '../harness/contender.ts'
import { Device } from '../harness/device.ts'
import { checkState, makeEvents, type TodoEvent } from '../harness/events.ts'
import { type Figures, quantile } from '../harness/samples.ts'
import type { Scope } from '../harness/scope.ts'
import { now } from '../harness/time.ts'

export interface Sizes {
  /** In the log that W1 catches up on. */
  readonly events: number
  /** In each half of W3. W5 has a sixth as many. */
  readonly writes: number
  /** On each side of W4. */
  readonly pending: number
}

/** Its pauses let earlier work die down, and are outside every timed part. */
type Workload = (scope: Scope, rig: Rig, space: string, sizes: Sizes) => Promise<Figures>

const reloads = 3

/** Restarts a closed device with its server cut off, which also proves that it had stored all that it showed. */
export async function reopen(
  scope: Scope,
  rig: Rig,
  from: { space: string; profile: string; only?: string },
  events: readonly TodoEvent[],
): Promise<{ device: Device; restartMs: number; reloadMs: number }> {
  const device = await Device.launch(scope, rig, { ...from, online: false })
  const restart = await rig.profiler.during('restart', () => device.open({ warm: true, only: from.only }))
  checkState(restart.todos, events)
  const times: number[] = []
  while (times.length < reloads) {
    await sleep(500)
    const { todos, shownMs } = await rig.profiler.during('reload', () => device.reload())
    checkState(todos, events)
    times.push(shownMs)
  }
  return { device, restartMs: restart.shownMs, reloadMs: quantile(times, 0.5) }
}

/** W1 and W2. Its runs share one space. */
const catchUp: Workload = async (scope, rig, _, sizes) => {
  const space = 'history'
  const events = makeEvents(0, sizes.events, 'seed')
  if ((await rig.server.count(space)) === 0) await rig.server.seed(space, events)
  await serverHolds(rig, space, events.length)
  const device = await Device.launch(scope, rig, { space })
  const cold = await rig.profiler.during('catch-up', () => device.open({ expect: events.length }))
  checkState(cold.todos, events)
  await device.close()
  const { restartMs, reloadMs } = await reopen(scope, rig, { space, profile: device.profile }, events)
  return {
    w1ShownMs: cold.shownMs,
    w1StoredMs: cold.storedMs,
    w1BytesDown: device.relay.bytesDown,
    w2RestartMs: restartMs,
    w2ReloadMs: reloadMs,
  }
}

const write: Workload = async (scope, rig, space, { writes }) => {
  const events = makeEvents(0, 2 * writes, 'a')
  const device = await Device.launch(scope, rig, { space })
  await device.open()
  await sleep(500)
  const returned = await device.append(events.slice(0, writes), false)
  await serverHolds(rig, space, writes)
  await sleep(1000)
  const stored = await rig.profiler.during('write', () => device.append(events.slice(writes), true))
  await serverHolds(rig, space, events.length)
  await device.check(events)
  return {
    w3ReturnP50Ms: quantile(returned, 0.5),
    w3ReturnP99Ms: quantile(returned, 0.99),
    w3StoredP50Ms: quantile(stored, 0.5),
    w3StoredP99Ms: quantile(stored, 0.99),
  }
}

/** The clock starts at the first connection after going online, so back-off between tries is reported apart. */
export async function rebase(
  scope: Scope,
  rig: Rig,
  space: string,
  { pending }: Pick<Sizes, 'pending'>,
): Promise<Figures> {
  const [theirs, ours] = [makeEvents(0, pending, 'b'), makeEvents(pending, pending, 'a')]
  const total = 2 * pending
  const device = await Device.launch(scope, rig, { space })
  await device.open()
  await sleep(1000)
  await device.setOnline(false)
  await device.append(ours, false)
  await device.run(() => bench.app.stored())
  await rig.server.seed(space, theirs)
  await serverHolds(rig, space, pending)
  await device.check(ours)
  await sleep(1000)
  await device.watchFor(total)
  const [onlineAtMs, shownAtMs, serverAtMs] = await rig.profiler.during(`rebase-${pending}`, async () => {
    const atMs = now()
    await device.setOnline(true)
    return Promise.all([atMs, device.reached(), serverHolds(rig, space, total).then(now)])
  })
  const startMs = device.relay.firstConnectionAtMs as number
  await sleep(500)
  await device.check([...theirs, ...ours])
  await serverHolds(rig, space, total)
  return {
    w4Ms: Math.max(shownAtMs, serverAtMs) - startMs,
    w4ShownMs: shownAtMs - startMs,
    w4ServerMs: serverAtMs - startMs,
    w4BackoffMs: startMs - onlineAtMs,
    w4BytesUp: device.relay.bytesUp,
  }
}

const deliver: Workload = async (scope, rig, space, { writes }) => {
  const events = makeEvents(0, Math.ceil(writes / 6), 'a')
  const [writer, reader] = [await Device.launch(scope, rig, { space }), await Device.launch(scope, rig, { space })]
  await writer.open()
  await reader.open()
  await sleep(1000)
  const times: number[] = []
  await rig.profiler.during('deliver', async () => {
    for (const event of events) {
      await reader.watchFor(event.n + 1)
      await sleep(100)
      const startMs = await writer.run(async (input) => {
        const atMs = bench.now()
        await bench.app.append(input)
        return atMs
      }, event)
      times.push((await reader.reached()) - startMs)
    }
  })
  await reader.check(events)
  await serverHolds(rig, space, events.length)
  return { w5P50Ms: quantile(times, 0.5), w5P90Ms: quantile(times, 0.9) }
}

export const workloads = { w1: catchUp, w3: write, w4: rebase, w5: deliver } satisfies Record<string, Workload>
export type WorkloadName = keyof typeof workloads
