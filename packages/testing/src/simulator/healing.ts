import type { Engine } from '../../../client/src/engine/engine.ts'
import type { Pending } from '../../../client/src/storage/records.ts'
import { hasBlockedEntity } from './checks/decision-check.ts'
import { idOf } from './checks/event-tree.ts'
import { rules } from './checks/verdict.ts'
import type { Device } from './world/device.ts'
import { space } from './world/servers.ts'
import type { World } from './world/world.ts'

/** In virtual time, for each of the two stages. No device is prompted: its own retries must get it there. */
const maxHealingMs = 5 * 60_000

/** The first pending append that is not bad itself, and is behind no bad one on any of its entities. */
function firstIndependent({ diskCheck, connection }: Device): Pending | undefined {
  const heldUp = new Set<string>()
  return diskCheck.image.outbox.find(({ appendKey, hold, writes }) => {
    const isBad =
      hold === 'undecidable' || connection.blockedAppends.has(appendKey) || connection.check.deferred.has(appendKey)
    if (!isBad && !writes.some((write) => heldUp.has(idOf(write)))) return true
    for (const write of writes) heldUp.add(idOf(write))
    return false
  })
}

/** Ends every fault but those that hold single appends back. All other appends must then get through. */
async function healAroundBadAppends(world: World): Promise<void> {
  const { scene, servers, syncing: devices } = world
  scene.narrator.say?.('all', 'faults end')
  servers.faults.heal()
  for (const device of devices) {
    device.disk.faults.heal()
    device.connection.armed = []
    device.connection.state = 'up'
    device.setPaused(false)
  }
  const isThrough = (device: Device): boolean =>
    device.isIdle &&
    !firstIndependent(device) &&
    (device.diskCheck.image.outbox.length === 0 || Boolean(device.tab.status?.lastError))
  if (await world.run(maxHealingMs, () => devices.every(isThrough))) return
  const device = devices.find((device) => !isThrough(device)) as Device
  const stuck = firstIndependent(device)
  const what = stuck ? `still has ${scene.narrator.label(stuck.appendKey)} pending` : 'shows no cause for its wait'
  scene.verdict.fail(rules.progress, `${device.name} ${what}. Its status: ${JSON.stringify(device.tab.status)}`)
}

async function converge(world: World): Promise<void> {
  const { scene, servers, syncing: devices } = world
  const { log, narrator, verdict } = scene
  for (const [index, { model }] of servers.processes.entries()) {
    if (model !== 'previous') continue
    narrator.say?.('server', `process ${index + 1} is upgraded`)
    servers.restart(index, 'current')
  }
  for (const device of devices) {
    device.connection.blockedAppends.clear()
    if (device.tab.version === 'current') continue
    narrator.say?.(device.name, 'is upgraded')
    device.reopen('reload', 'current')
  }
  const hasConverged = ({ isIdle, tab, diskCheck: { image } }: Device): boolean =>
    isIdle &&
    tab.status?.synced === true &&
    tab.status.lastError === null &&
    image.outbox.length === 0 &&
    image.applied.length === log.events.length &&
    image.applied.every(({ eventId }, index) => eventId === log.events[index]?.eventId)
  if (await world.run(maxHealingMs, () => devices.every(hasConverged))) return
  const { name, tab } = devices.find((device) => !hasConverged(device)) as Device
  verdict.fail(
    rules.convergence,
    `The log has ${log.events.length} events, and ${name} says ${JSON.stringify(tab.status)}`,
  )
}

async function checkEnd(world: World): Promise<void> {
  const { scene, servers, syncing: devices } = world
  const rows = await servers.database.readEvents(space, {}, { maxEvents: Infinity, maxBytes: Infinity })
  const { events } = scene.log
  const isAsCommitted = rows.every(
    ({ eventId, data }, index) => eventId === events[index]?.eventId && data === JSON.stringify(events[index].data),
  )
  if (rows.length !== events.length || !isAsCommitted)
    scene.verdict.fail(rules.immutable, 'The database no longer holds the events that were committed.')
  let isDone = false
  void Promise.all(devices.map(({ outcomes, tab }) => outcomes.checkEnd(tab.engine as Engine)))
    .catch(scene.verdict.onThrown)
    .then(() => {
      isDone = true
    })
  if (!(await world.run(maxHealingMs, () => isDone))) scene.verdict.fail(rules.outcome, 'A device gives no outcomes.')
}

/** Ends the faults, demands convergence, and checks how each append has ended. */
export async function heal(world: World): Promise<void> {
  const { scene } = world
  const ruleBroken = (): string | undefined => scene.verdict.violation?.rule
  for (const stage of [healAroundBadAppends, converge, checkEnd]) {
    if (ruleBroken()) return
    await stage(world)
    // Only another release of the model can free such an entity, so its devices cannot converge.
    if (ruleBroken() !== rules.convergence || !hasBlockedEntity(scene)) continue
    scene.verdict.violation = undefined
    return scene.narrator.count('entity blocked by a keep append')
  }
}
