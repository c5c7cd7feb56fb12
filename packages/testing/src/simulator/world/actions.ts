import { showCall } from '../narrator.ts'
import type { Action, DeviceAction, ServerModel } from '../story.ts'
import type { Device } from './device.ts'
import type { World } from './world.ts'

const reopenings = {
  reload: 'reloads',
  crash: 'crashes',
  'power-cut': 'loses power, and what it had not flushed',
  'hand-over': 'is taken over by another tab',
  'lost-log': 'crashes, and loses its copy of the log',
}

const links = {
  'go-offline': ['offline', 'goes offline'],
  'go-silent': ['silent', 'loses its signal, with no error'],
  reconnect: ['up', 'is back online'],
} as const

export function showServerModel(model: ServerModel): string {
  return model === 'none' ? 'no model' : `the ${model} model`
}

function actOnDevice({ scene: { narrator }, devices }: World, action: DeviceAction): void {
  const device = devices[action.device] as Device
  const { name, connection } = device
  const { outbox, inbox } = device.diskCheck.image
  const tell = (what: string, fault?: string): void => {
    if (fault) narrator.count(fault)
    narrator.say?.(name, what)
  }
  connection.check.onNudge()
  switch (action.do) {
    case 'write': {
      // By the step, so that the key and the IDs derived from it stay the same while a story shrinks.
      const mintedKey = `00000000-0000-4000-9000-${String(action.id).padStart(12, '0')}`
      const label = narrator.label(action.call.appendKey ?? mintedKey)
      narrator.say?.(name, `${label} ${showCall(action.call)}`)
      device.write({ ...action.call, mintedKey })
      return
    }
    case 'retry':
    case 'dismiss': {
      const appendKey = inbox[action.nth % inbox.length]?.append.appendKey
      if (appendKey === undefined) return
      tell(`${action.do === 'retry' ? 'retries' : 'dismisses'} ${narrator.label(appendKey)}`)
      device.write({ kind: action.do, appendKey })
      return
    }
    case 'cancel': {
      const appendKey = outbox.at(-1 - (action.nth % outbox.length))?.appendKey
      if (appendKey === undefined) return
      tell(`cancels ${narrator.label(appendKey)}`)
      device.cancel(appendKey)
      return
    }
    case 'adopt': {
      const from = devices[action.from]
      if (!from || from === device || device.isGuest) return
      tell(`adopts the unsynced work of ${from.name}`)
      device.adopt(from)
      return
    }
    case 'echo':
      connection.echo(
        action.nth,
        inbox.map(({ append }) => append.appendKey),
      )
      return
    case 'pause':
    case 'resume':
      if (device.isGuest || device.paused === (action.do === 'pause')) return
      tell(`${action.do}s sync`)
      device.setPaused(action.do === 'pause')
      return
    case 'sync':
      tell('asks the server now')
      void device.tab.engine?.nudge()
      return
    case 'go-offline':
    case 'go-silent':
    case 'reconnect': {
      const [state, what] = links[action.do]
      if (connection.state === state) return
      connection.state = state
      // As a page does when the browser says that it is online.
      if (state === 'up') void device.tab.engine?.nudge()
      tell(what, state === 'up' ? undefined : `partition ${state}`)
      return
    }
    case 'block-sockets':
      connection.blocksSockets = true
      tell('is behind a proxy that blocks WebSockets', 'sockets blocked')
      return
    case 'block-append': {
      const appendKey = outbox.at(-1)?.appendKey
      if (appendKey === undefined) return
      connection.blockedAppends.add(appendKey)
      tell(`is behind a proxy that refuses ${narrator.label(appendKey)}`, 'append blocked')
      return
    }
    case 'reopen': {
      const { how, version = device.tab.version } = action
      if (version !== device.tab.version) narrator.count(`app changed to ${version}`)
      tell(`${reopenings[how]}${version === device.tab.version ? '' : `, and opens the ${version} app`}`, how)
      device.reopen(how, version)
      return
    }
    case 'skew':
      device.skewMs = action.ms
      tell(`has a clock that is ${action.ms / 1000} s off`, 'clock skew')
      return
    case 'message':
      connection.armed.push(action)
      return
    case 'disk':
      device.disk.faults.arm(action)
  }
}

/** Starts what a step says. Its effects unfold as time passes. */
export async function act(world: World, action: Action): Promise<void> {
  const { scene, servers } = world
  const { narrator } = scene
  if ('device' in action) return actOnDevice(world, action)
  if (action.do === 'database') return servers.faults.arm(action)
  narrator.count(`server ${action.do}`)
  if (action.do === 'restart') {
    const index = action.process % servers.processes.length
    narrator.say?.('server', `process ${index + 1} restarts, with ${showServerModel(action.model)}`)
    return servers.restart(index, action.model)
  }
  await (action.do === 'restore' ? servers.restore(action.lostCommits) : servers.restoreForward(action.nth))
  const what = action.do === 'restore' ? 'is restored from a backup that' : 'gets back a database that it had, which'
  narrator.say?.('server', `${what} ends at event ${scene.log.events.length}`)
}
