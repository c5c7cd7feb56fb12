import { spaceUrl } from '@ledgerline/shared'
import type { Opening, Owner } from '../engine/open-engine.ts'
import type { Vocabulary } from '../page/terms.ts'
import type { Status } from '../results.ts'
import { type Ability, accessLevels } from './ranking.ts'

const maxBeatsBetweenProbes = 16
const probeTimeoutMs = 10_000
/** A server may pass a probe and still refuse the real work. A tab stops after so many that led to no finished sync. */
const maxFruitlessProbes = 3

const accessByError: Partial<Record<string, number>> = {
  unauthorized: accessLevels.refused,
  forbidden: accessLevels.refused,
  'read-only': accessLevels.readOnly,
  'actor-mismatch': accessLevels.readOnly,
}

/** Keeps one tab's ability up to date: by its engine's status as the owner, and by probing the server as a guest. */
export class OwnAbility {
  readonly #opening: Opening
  readonly #getToken: Owner['getToken']
  #known: Omit<Ability, 'isVisible'>
  #probeGapBeats = 1
  #beatsToProbe = 0
  #fruitlessProbes = 0

  constructor(opening: Opening, getToken: Owner['getToken'], vocabulary: Vocabulary) {
    this.#opening = opening
    this.#getToken = getToken
    this.#known = {
      vocabulary,
      loadedAtMs: performance.timeOrigin,
      url: opening.sync?.url,
      access: opening.sync ? accessLevels.full : accessLevels.noSync,
      isCutOff: false,
      isBehind: false,
      lacksFiles: false,
    }
  }

  get current(): Ability {
    return { ...this.#known, isVisible: !globalThis.document?.hidden }
  }

  /** Gives true if anything has changed. */
  update(changes: Partial<Ability>): boolean {
    const before = this.#known
    this.#known = { ...before, ...changes }
    return Object.entries(changes).some(([field, value]) => Reflect.get(before, field) !== value)
  }

  /** Gives true if anything has changed. */
  learn({ connection, lastError, synced, upgradeNeeded }: Status): boolean {
    if (synced) this.#fruitlessProbes = 0
    const access = accessByError[lastError?.code ?? ''] ?? (connection === 'online' ? accessLevels.full : undefined)
    const ofServer = access ? { access, isCutOff: false } : connection === 'offline' && { isCutOff: true }
    return this.update({ isBehind: upgradeNeeded, ...ofServer })
  }

  /** The network or the user is back, perhaps signed in. */
  probeSoon(): void {
    this.#probeGapBeats = 1
    this.#beatsToProbe = 0
  }

  /** Call it at each beat in which better access would win this tab the store. */
  async probe(): Promise<void> {
    if (this.#fruitlessProbes >= maxFruitlessProbes || --this.#beatsToProbe > 0) return
    this.#probeGapBeats = Math.min(2 * this.#probeGapBeats, maxBeatsBetweenProbes)
    this.#beatsToProbe = this.#probeGapBeats
    const access = await this.#askServer().catch(() => undefined)
    if (!access || (access <= this.#known.access && !this.#known.isCutOff)) return
    this.#fruitlessProbes++
    this.update({ access, isCutOff: false })
    this.probeSoon()
  }

  /** Pushes nothing, and if that is forbidden pulls as little as it can. */
  async #askServer(): Promise<number | undefined> {
    const { user, space, sync } = this.#opening
    const root = spaceUrl(`${sync?.url}`, space)
    const token = await this.#getToken()
    const ask = (route: string, body?: string): Promise<Response> =>
      fetch(`${root}/${route}`, {
        method: body ? 'POST' : 'GET',
        headers: {
          ...(body && { 'content-type': 'application/json' }),
          ...(token && { authorization: `Bearer ${token}` }),
        },
        body,
        redirect: 'manual',
        signal: AbortSignal.timeout(probeTimeoutMs),
      })
    const push = await ask('push', JSON.stringify({ actor: user, appends: [] }))
    if (push.ok) return (await push.json()).results && accessLevels.full
    if (push.status !== 403) return undefined
    return (await (await ask('pull?limit=1')).json()).cursor && accessLevels.readOnly
  }
}
