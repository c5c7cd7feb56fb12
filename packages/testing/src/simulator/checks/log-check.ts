import { anonymousActor, type EntityRef, type LedgerEvent } from '@ledgerline/shared'
import type { Commit, NewRow } from '../../../../sync-server/src/storage/contract.ts'
import type { Scene } from '../world/scene.ts'
import { type EventNode, idOf } from './event-tree.ts'
import { replay } from './replay.ts'
import { checkInvariants } from './user-invariants.ts'
import { rules } from './verdict.ts'

/** What the database has recorded for one append. */
export interface Entry {
  readonly appendKey: string
  readonly actor: string
  readonly isRefused: boolean
  readonly sequence: number
  readonly events: readonly EventNode[]
  /** Every entity's newest event just before it. */
  readonly heads: ReadonlyMap<string, EventNode>
  readonly commit: Commit
  /** How many restores came before it. */
  readonly restores: number
}

type Parts = Omit<Scene, 'log'>

/** The checker's own copy of the log, made from the commits that the database took. */
export class LogCheck {
  readonly events: EventNode[] = []
  /** By append key: the entry with events, or else the newest. */
  readonly entries = new Map<string, Entry>()
  /** Every entry that there has been, in order, whether or not a restore has lost it. */
  readonly history: Entry[] = []
  readonly lostKeys = new Set<string>()
  restores = 0
  readonly #scene: Parts
  /** For each event ID, those that came just before it in this log or a lost one. */
  readonly #follows = new Map<string, (string | undefined)[]>()
  /** By actor and append key. */
  readonly #ownEntries = new Map<string, Entry>()
  #heads = new Map<string, EventNode>()

  constructor(scene: Parts) {
    this.#scene = scene
  }

  /** What answers this actor under a key. An entry with no events answers only its own. */
  entryFor(actor: string, appendKey: string): Entry | undefined {
    const entry = this.entries.get(appendKey)
    return this.#ownEntries.get(`${actor}\n${appendKey}`) ?? (entry?.events.length ? entry : undefined)
  }

  #addEntry(entry: Entry): void {
    this.entries.set(entry.appendKey, entry)
    this.#ownEntries.set(`${entry.actor}\n${entry.appendKey}`, entry)
  }

  hasHeld(event: LedgerEvent, after: LedgerEvent | undefined): boolean {
    return this.#follows.get(event.eventId)?.includes(after?.eventId) ?? false
  }

  /** Tells whether the log starts with these events, as it does with a device's copy unless a restore has parted them. */
  startsWith(events: readonly LedgerEvent[]): boolean {
    return events.every(({ eventId }, index) => eventId === this.events[index]?.eventId)
  }

  headOf(ref: EntityRef): string | null {
    return this.#heads.get(idOf(ref))?.eventId ?? null
  }

  #addRow(row: NewRow): EventNode {
    const { tree, verdict } = this.#scene
    const head = this.#heads.get(idOf(row))
    if (row.previousId !== (head?.eventId ?? null) || row.version !== (head?.version ?? 0) + 1)
      verdict.fail(rules.chains, `Event ${this.events.length + 1} does not follow the newest event of ${idOf(row)}.`)
    const seen = { ...row, data: JSON.parse(row.data), actor: row.actor ?? anonymousActor }
    const node = tree.add({ ...seen, tags: undefined, metadata: undefined }, 'The log')
    this.#follows.set(row.eventId, [...(this.#follows.get(row.eventId) ?? []), this.events.at(-1)?.eventId])
    this.#heads.set(idOf(row), node)
    this.events.push(node)
    return node
  }

  #checkStates(): void {
    const { rules: model } = this.#scene.plan.releases.current
    const heads = [...this.#heads.values()]
    const rowsOf = (entity: string): { entityKey: string; state: unknown }[] =>
      heads
        .filter((head) => head.entity === entity)
        .map((head) => ({ entityKey: head.entityKey, state: replay(model, entity, head).state }))
    const states = Object.fromEntries(Array.from(model.entities.keys(), (entity) => [entity, rowsOf(entity)]))
    checkInvariants(this.#scene, "The server's log gives", states)
  }

  #checkNoDouble(appendKey: string): void {
    const { tree, verdict, narrator } = this.#scene
    const first = tree.firstTryOf(appendKey)
    for (const { appendKey: other, events } of this.entries.values()) {
      if (events.length === 0 || other === appendKey || tree.firstTryOf(other) !== first) continue
      if (tree.areTriedApart(appendKey, other)) continue
      const both = `${narrator.label(other)} and ${narrator.label(appendKey)}`
      verdict.fail(rules.retries, `The log holds both ${both}, which are tries of one write.`)
    }
  }

  onCommit(commit: Commit, base: number): void {
    const { rows, records } = commit
    const { verdict, narrator } = this.#scene
    if (base !== this.events.length)
      verdict.fail(rules.order, `A commit follows event ${base}, and the log has ${this.events.length}.`)
    for (const [appendKey, { refusal, eventIds }] of records) {
      const label = narrator.label(appendKey)
      const start = this.events.length
      const own = rows.slice(start - base, start - base + eventIds.length)
      const actor = commit.senders?.find((sender) => sender.appendKey === appendKey)?.actor || anonymousActor
      if (this.entryFor(actor, appendKey)) verdict.fail(rules.atomic, `The server recorded ${label} twice.`)
      if (!eventIds.every((id, at) => own[at]?.eventId === id && own[at].appendKey === appendKey))
        verdict.fail(rules.atomic, `The events of ${label} are not together in its commit.`)
      const heads = new Map(this.#heads)
      const events = own.map((row) => this.#addRow(row))
      const sequence = start + Math.min(events.length, 1)
      const entry = {
        appendKey,
        actor,
        isRefused: refusal !== null,
        sequence,
        events,
        heads,
        commit,
        restores: this.restores,
      }
      if (events.length > 0) this.#checkNoDouble(appendKey)
      this.#addEntry(entry)
      this.history.push(entry)
      narrator.onRecorded(appendKey, events, refusal)
      if (events.length > 0) this.#checkStates()
    }
    if (base + rows.length !== this.events.length)
      verdict.fail(rules.atomic, 'A commit has events that belong to none of its appends.')
  }

  /** The database now holds these commits and no others. */
  onRestore(commits: readonly Commit[]): void {
    const kept = new Set(commits)
    this.restores++
    for (const { appendKey, commit } of this.#ownEntries.values()) if (!kept.has(commit)) this.lostKeys.add(appendKey)
    this.entries.clear()
    this.#ownEntries.clear()
    this.events.length = 0
    for (const entry of this.history.filter(({ commit }) => kept.has(commit))) {
      this.#addEntry(entry)
      for (const event of entry.events) this.events.push(event)
    }
    this.#heads = new Map(this.events.map((event) => [idOf(event), event]))
  }
}
