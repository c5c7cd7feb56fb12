import { type EntityView, toFailure } from '@ledgerline/shared'
import type { Engine, Notice } from '../../../../client/src/engine/engine.ts'
import { openEngine } from '../../../../client/src/engine/open-engine.ts'
import { applyPatch } from '../../../../client/src/engine/patch.ts'
import type { WriteRequest } from '../../../../client/src/ledger/write-group.ts'
import type { Status } from '../../../../client/src/results.ts'
import { DiskCheck } from '../checks/disk-check.ts'
import { OutcomeCheck } from '../checks/outcome-check.ts'
import { checkView } from '../checks/view-check.ts'
import { WireCheck } from '../checks/wire-check.ts'
import { createStream } from '../random.ts'
import { deviceNames, guestUser, type Reopening, type StorageFault, type Version } from '../story.ts'
import { Life } from './clock.ts'
import { Connection } from './connection.ts'
import { Disk } from './disk.ts'
import type { Scene } from './scene.ts'
import { type Servers, space } from './servers.ts'

const reopenMs = 100
/** How long a tab that has lost the store runs on, if it does not touch the disk. */
const deposedMs = 5000
const maxCallsFromMemory = 1
const statusWatcher = -1

/** One opening of the store. */
interface Tab {
  readonly life: Life
  readonly version: Version
  /** Set once it is open, until it is told to close. */
  engine?: Engine
  status?: Status
  /** Its calls of `cancel`, export and import that have not ended. */
  running: number
  /** What its watchers were last told, by kind of entity. */
  readonly views: Map<string, readonly EntityView[]>
}

interface Call {
  readonly request: WriteRequest
  /** How many commits the disk had taken when the call was made. */
  readonly commits: number
  wasSent: boolean
}

/** The production engine on a simulated disk and network, and the app that uses it. */
export class Device {
  readonly name: string
  readonly isGuest: boolean
  readonly diskCheck: DiskCheck
  readonly outcomes: OutcomeCheck
  readonly disk: Disk
  readonly connection: Connection
  tab: Tab
  paused: boolean
  skewMs = 0
  readonly #scene: Scene
  readonly #user: string
  readonly #random: () => number
  readonly #unanswered = new Set<Call>()
  readonly #earlierTabs: Life[] = []
  /** The last tab that had the log, and how many calls have been made since. */
  #lastWhole: { readonly tab: Tab; calls: number } | undefined

  constructor(scene: Scene, servers: Servers, index: number, version: Version) {
    this.#scene = scene
    this.name = deviceNames[index] as string
    this.isGuest = index === scene.setup.guest
    this.paused = this.isGuest
    // The third is a second device of the first user.
    this.#user = this.isGuest ? guestUser : index === 2 ? deviceNames[0] : this.name
    this.#random = createStream(scene.seed, 10 + index)
    const wire = new WireCheck(scene, this.name)
    this.diskCheck = new DiskCheck(scene, this.name, this.#user, wire)
    this.outcomes = new OutcomeCheck(scene, this.name, this.diskCheck.image, wire)
    this.disk = new Disk(this.diskCheck)
    const latencyMs = scene.setup.latenciesMs?.[index]
    this.connection = new Connection(scene, this.name, servers, wire, createStream(scene.seed, 20 + index), latencyMs)
    this.tab = this.#start(version, 0)
  }

  #start(version: Version, afterMs: number): Tab {
    const tab: Tab = {
      life: new Life(this.#scene.clock, this.#random, () => this.skewMs),
      version,
      running: 0,
      views: new Map(),
    }
    tab.life.runtime.setTimer(afterMs, () =>
      this.#open(tab).catch((thrown) => {
        if (tab !== this.tab) return
        if (toFailure(thrown).code === 'storage-failed') this.reopen('crash')
        else this.#scene.verdict.onThrown(thrown)
      }),
    )
    return tab
  }

  async #open(tab: Tab): Promise<void> {
    const { plan, narrator } = this.#scene
    const { life } = tab
    const { model, rules } = plan.releases[tab.version]
    const entities = [...rules.entities.keys()]
    const user = {
      life,
      crash: () => {
        life.end()
        // The calls came from other tabs, which live on.
        if (tab === this.tab) this.reopen('hand-over')
      },
      onFault: (fault: StorageFault, method: string) => {
        this.outcomes.isBlind = fault.fate === 'fails' && method === 'readReceipts'
        narrator.onStorageFault(this.name, fault, method)
      },
    }
    const engine = await openEngine(
      { model, storage: { open: () => this.disk.open(user, () => life.end()) } },
      { space, user: this.#user, sync: { url: 'http://localhost', paused: this.paused, timeoutMs: undefined } },
      { notify: (notice) => this.#hear(tab, entities, notice), getToken: async () => undefined, onFailure() {} },
      { runtime: life.runtime, network: this.connection.networkOf(life) },
    )
    await engine.watch(statusWatcher, { kind: 'status' })
    for (const [id, entity] of entities.entries()) await engine.watch(id, { kind: 'list', entity, options: {} })
    if (tab !== this.tab) return
    tab.engine = engine
    void engine.setPaused(this.paused)
    for (const call of this.#unanswered) this.#send(call)
  }

  #hear(tab: Tab, entities: readonly string[], notice: Notice): void {
    for (const [id, reading] of notice) {
      const entity = entities[id] as string
      if ('patch' in reading) tab.views.set(entity, applyPatch(tab.views.get(entity) as [], reading.patch) as [])
      else if ('failure' in reading) this.#scene.verdict.onThrown(reading.failure.message)
      else if (id === statusWatcher) tab.status = reading.value as Status
      else tab.views.set(entity, reading.value as EntityView[])
    }
    // Nothing here forges an answer, so only a restore can make one that does not fit.
    const { code, message } = tab.status?.lastError ?? {}
    if (code === 'bad-answer' && this.#scene.log.restores === 0)
      this.#scene.verdict.onThrown(`${this.name}: ${message}`)
    if (tab === this.tab && tab.engine && notice.some(([id]) => id !== statusWatcher)) this.#checkView()
  }

  #checkView(): void {
    const { image } = this.diskCheck
    image.isViewChecked = true
    checkView(this.#scene, this.name, image, this.tab)
  }

  /** Catches a change on disk that the watchers were not told of. */
  onRest(): void {
    if (this.tab.engine && !this.diskCheck.image.isViewChecked) this.#checkView()
  }

  #send(call: Call): void {
    const { tab, outcomes } = this
    const { engine } = tab
    if (!engine) return
    const request = call.wasSent ? { ...call.request, repeated: true } : call.request
    call.wasSent = true
    const isHeard = (): boolean => tab === this.tab && this.#unanswered.delete(call)
    engine.write(request).then(
      (saved) => {
        if (!isHeard() || !saved) return
        outcomes.onSaved(saved)
        engine.settled(saved.appendKey).then(outcomes.onTold, () => {})
      },
      (thrown) =>
        isHeard() && outcomes.onRefused(call.request, toFailure(thrown), this.diskCheck.image.commits > call.commits),
    )
  }

  /** A call waits for the store to open. One that a deposed tab left unanswered is repeated, as a page does. */
  write(request: WriteRequest): void {
    const call = { request, commits: this.diskCheck.image.commits, wasSent: false }
    if (this.#lastWhole) this.#lastWhole.calls++
    this.#unanswered.add(call)
    this.#send(call)
  }

  /** Makes a call that no other tab repeats. `onDone` hears of it only while the same tab has the store. */
  #call<Result>(make: (engine: Engine) => Promise<Result>, onDone: (result: Result) => void): void {
    const { tab } = this
    if (!tab.engine) return
    tab.running++
    make(tab.engine)
      .then(
        (result) => tab === this.tab && onDone(result),
        (thrown) =>
          tab === this.tab && toFailure(thrown).code !== 'storage-failed' && this.#scene.verdict.onThrown(thrown),
      )
      .finally(() => tab.running--)
  }

  cancel(appendKey: string): void {
    this.#call(
      (engine) => engine.write({ kind: 'cancel', appendKey }),
      () =>
        this.outcomes.onCancelled(
          appendKey,
          this.#earlierTabs.some(({ alive }) => alive),
        ),
    )
  }

  adopt(from: Device): void {
    from.#call(
      (engine) => engine.exportUnsynced(),
      (text) =>
        this.#call(
          (engine) => engine.importUnsynced(text, true),
          () => this.outcomes.onAdopted(JSON.parse(text).work),
        ),
    )
  }

  setPaused(paused: boolean): void {
    this.paused = paused
    void this.tab.engine?.setPaused(paused)
  }

  reopen(how: Reopening, version = this.tab.version): void {
    const { life, engine } = this.tab
    const { clock } = this.#scene
    this.#earlierTabs.push(life)
    if (how === 'reload') void engine?.close().catch(() => {})
    if (engine && how === 'hand-over') clock.after(deposedMs, () => life.end())
    else if (engine && how === 'reload') clock.after(reopenMs, () => life.end())
    else life.end()
    if (engine && !this.diskCheck.image.meta?.lostCopy) this.#lastWhole = { tab: this.tab, calls: 0 }
    if (how === 'power-cut') this.disk.cutPower()
    if (how === 'lost-log') this.disk.loseLog()
    // A page of another version is told to reload, and repeats nothing.
    if (how !== 'hand-over' || version !== this.tab.version) this.#unanswered.clear()
    this.tab = this.#start(version, how === 'hand-over' ? 0 : reopenMs)
  }

  /** What the user acts on. When the log has just been lost, that is still what they saw before. */
  get shown(): Tab['views'] {
    const { tab, calls = Infinity } = this.#lastWhole ?? {}
    const remembers =
      this.diskCheck.image.meta?.lostCopy && tab?.version === this.tab.version && calls < maxCallsFromMemory
    return (remembers ? tab : this.tab).views
  }

  get isIdle(): boolean {
    return (
      this.tab.engine !== undefined && this.#unanswered.size + this.tab.running === 0 && this.connection.delayed === 0
    )
  }
}
