import { checkOption } from '@ledgerline/shared'
import type { Status } from '../../../client/src/results.ts'
import type { Hardware } from './device.ts'
import { call, type FoundStore, failedStores, findStores, type Survey, showStore, showStores } from './open-stores.ts'

function showLag({ connection, pending, sequence, lastError }: Status, head: number): string {
  const cause = lastError ? `; ${lastError.code}: ${lastError.message}` : ''
  return `${connection}, ${pending} pending, at event ${sequence} of ${head}${cause}`
}

/** Gives a function that says what still keeps these devices from agreeing with the server, and hurries them on. */
export function watchConvergence(
  devices: readonly Hardware[],
  readHead: (space: string) => Promise<number>,
): () => Promise<string[]> {
  const hurriedTo = new Map<string, number>()

  const checkStore = async ({ name, network }: Hardware, store: FoundStore): Promise<string[]> => {
    const { status, id } = store
    const who = `${name} (${showStore(store)})`
    if (!status) return [`${who} is still opening its store.`]
    const head = await readHead(store.space)
    if (status.synced && status.sequence === head) return []
    // A pull goes before a push, so asking without end would slow a device down that is still pushing.
    const isNews = !hurriedTo.has(id) || (status.pending === 0 && hurriedTo.get(id) !== head)
    if (isNews || status.connection === 'offline') {
      hurriedTo.set(id, head)
      call(store, 'sync').catch(() => {})
    }
    return [`${who} is ${showLag(status, head)}${network.holdsPush ? '; the test holds a push of it' : ''}`]
  }

  const checkDevice = async (device: Hardware, { stores, silentTabs }: Survey): Promise<string[]> => {
    const { name } = device
    if (silentTabs.length > 0) return silentTabs.map((url) => `${name} has a tab that does not answer, at ${url}.`)
    const syncing = stores.filter(({ failure, status }) => !failure && status?.connection !== 'local')
    if (syncing.length === 0) return [`${name} has no store that syncs. ${showStores(stores).join('; ')}`]
    const failures = failedStores(stores).map(
      (store) => `${name} (${showStore(store)}) has failed. ${store.failure?.code}: ${store.failure?.message}`,
    )
    return [...failures, ...(await Promise.all(syncing.map((store) => checkStore(device, store)))).flat()]
  }

  return async () => {
    for (const { name, network } of devices)
      checkOption(
        network.online,
        `${name} is offline and cannot converge. Call goOnline(), or list the devices to wait for`,
      )
    // Every status is read before any head, so that a push between the two shows as a lag.
    const surveys = await Promise.all(devices.map(({ context }) => findStores(context)))
    const obstacles = await Promise.all(devices.map((device, at) => checkDevice(device, surveys[at] as Survey)))
    return [...new Set(obstacles.flat())]
  }
}
