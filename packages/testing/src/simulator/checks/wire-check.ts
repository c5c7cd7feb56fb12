import { type Append, anonymousActor, type EntityRef, type Result, sameJson, type Write } from '@ledgerline/shared'
import { type Answer, type Asked, cursorOf, eventsOfPage, holdsAny, type SentPage } from '../world/exchange.ts'
import type { Scene } from '../world/scene.ts'
import { type EventNode, idOf } from './event-tree.ts'
import type { Entry } from './log-check.ts'
import { rules } from './verdict.ts'

/** More failed requests than this, in this time, is no back-off. */
const maxFailures = 40
const failureWindowMs = 10_000
/** A device may take an entity for busy only after so many stale answers. */
const minStalesWhenBusy = 4

/** Checks what the servers tell one device against the log, as each answer leaves. */
export class WireCheck {
  /** The appends that the server's model could not decide when it last saw them. */
  readonly deferred = new Set<string>()
  readonly #scene: Scene
  readonly #device: string
  /** Where each cursor that the device was given stands, and on which append. */
  readonly #places = new Map<string, { sequence: number; entry?: Entry }>([['', { sequence: 0 }]])
  readonly #pushes: { readonly asked: Asked; readonly restores: number }[] = []
  readonly #stales = new Map<string, number>()
  readonly #failedAtMs: number[] = []

  constructor(scene: Scene, device: string) {
    this.#scene = scene
    this.#device = device
  }

  #fail(rule: string, detail: string): void {
    this.#scene.verdict.fail(rule, `The server told ${this.#device} ${detail}.`)
  }

  #checkPage(page: SentPage, after: number): void {
    const { entries, events: log } = this.#scene.log
    const events = eventsOfPage(page)
    if (page.blocks) this.#scene.narrator.countPath('page in blocks')
    const end = after + events.length
    for (const [index, { sequence, eventId, previousId, data }] of events.entries()) {
      const due = log[after + index]
      if (sequence !== after + index + 1) this.#fail(rules.order, `of event ${sequence} after event ${after + index}`)
      if (eventId !== due?.eventId || previousId !== due.previousId || !sameJson(data, due.data))
        this.#fail(rules.immutable, `of an event ${sequence} that is not the one that it committed`)
    }
    if (events.length > 0 && log[end]?.appendKey === log[end - 1]?.appendKey)
      this.#fail(rules.atomic, 'of a part of an append')
    this.#places.set(page.cursor, { sequence: end, entry: entries.get(log[end - 1]?.appendKey ?? '') })
  }

  #checkResult(result: Result, { appendKey, writes = [] }: Append, actor: string): void {
    const { log, tree, narrator } = this.#scene
    const entry = log.entryFor(actor, appendKey)
    const label = narrator.label(appendKey)
    if (result.status === 'deferred') this.deferred.add(appendKey)
    else this.deferred.delete(appendKey)
    if ('sequence' in result) {
      const eventIds = entry?.events.map(({ eventId }) => eventId)
      if (!entry || entry.isRefused) this.#fail(rules.durable, `that ${label} is committed, and has not stored it`)
      else if (entry.sequence !== result.sequence || !sameJson(eventIds, result.eventIds))
        this.#fail(rules.atomic, `of another place for ${label} than the log has`)
    } else if (result.status === 'refused') {
      const isOthers = result.code === 'append-key-reused' && tree.isShared(appendKey)
      if (!entry?.isRefused && !isOthers) this.#fail(rules.atomic, `that ${label} is refused, and has no such record`)
    } else if (result.status === 'stale') {
      const heads = new Map(result.heads.map((head) => [idOf(head), head.eventId]))
      for (const id of heads.keys()) this.#stales.set(id, (this.#stales.get(id) ?? 0) + 1)
      if (writes.every((write) => heads.get(idOf(write)) === write.previousId))
        this.#fail(rules.atomic, `that ${label} is stale, though none of its entities has moved`)
    }
  }

  /** Call this for each push as it leaves the device. */
  onPush(asked: Asked): void {
    const { log, tree } = this.#scene
    this.#pushes.push({ asked, restores: log.restores })
    if (!asked.body?.includes('"onStale":"keep"')) return
    const isBusy = (write: EntityRef): boolean => (this.#stales.get(idOf(write)) ?? 0) >= minStalesWhenBusy
    for (const { appendKey, onStale, needsModel, writes = [] } of JSON.parse(asked.body).appends as Append[])
      if (onStale === 'keep' && !needsModel && writes.every(isBusy)) tree.unchecked.add(appendKey)
  }

  hasSent(appendKey: string): boolean {
    return this.#pushes.some(({ asked }) => holdsAny(asked, [appendKey]))
  }

  /** The pushes of which a copy may yet arrive. No request lives as long as it takes to restore a database. */
  get pushes(): Asked[] {
    return this.#pushes.filter(({ restores }) => restores === this.#scene.log.restores).map(({ asked }) => asked)
  }

  /** The write follows its entity's head, or lost events that another device may yet put there again. */
  #mayBeHead(write: Write): boolean {
    const { log, tree } = this.#scene
    const mayReturn = ({ appendKey }: EventNode): boolean =>
      log.lostKeys.has(appendKey) &&
      !log.entries.has(appendKey) &&
      !tree.authored.get(appendKey)?.some(({ device }) => device === this.#device)
    let eventId = write.previousId
    for (let node = tree.get(eventId); node && mayReturn(node); node = node.previous) eventId = node.previousId
    return eventId === log.headOf(write)
  }

  /** Tells whether the device has sent a form of this append that could still pass the chain check. */
  hasLiveCopy(appendKey: string): boolean {
    const { log } = this.#scene
    const passes = ({ appendKey: key, onStale, writes }: Append): boolean =>
      key === appendKey && (onStale === 'decide' || Boolean(writes?.every((write) => this.#mayBeHead(write))))
    return this.pushes.some((asked) => {
      if (!holdsAny(asked, [appendKey])) return false
      const { entry } = this.#places.get(cursorOf(asked)) ?? {}
      const hasDiverged = entry && log.entries.get(entry.appendKey) !== entry
      return !hasDiverged && JSON.parse(asked.body as string).appends.some(passes)
    })
  }

  onAnswer(asked: Asked, { status, text }: Answer): void {
    if (status !== 200 && status !== 409 && status !== 503) this.#fail(rules.errors, text)
    if (status !== 200) return
    const answer: SentPage & { results?: Result[] } = JSON.parse(text)
    const { appends: sent = [], actor = anonymousActor } = JSON.parse(asked.body || '{}')
    for (const [index, result] of answer.results?.entries() ?? []) this.#checkResult(result, sent[index], actor)
    if (answer.results?.every(({ status }) => status === 'deferred' || status === 'blocked')) this.onFailure()
    this.#checkPage(answer, this.#places.get(cursorOf(asked))?.sequence ?? Number.NaN)
  }

  onLivePage(text: string): void {
    const page: SentPage = JSON.parse(text)
    const [first] = eventsOfPage(page)
    if (first) this.#checkPage(page, first.sequence - 1)
  }

  onFailure(): void {
    const { clock, verdict } = this.#scene
    if (this.#failedAtMs.push(clock.elapsedMs) <= maxFailures) return
    if (clock.elapsedMs - (this.#failedAtMs.shift() as number) < failureWindowMs)
      verdict.fail(rules.progress, `${this.#device} made over ${maxFailures} failed requests in ${failureWindowMs} ms.`)
  }

  /** The app has given the device a reason to try again at once. */
  onNudge(): void {
    this.#failedAtMs.length = 0
  }
}
