import { entityId } from '@ledgerline/shared'
import QuickLRU from 'quick-lru'
import { Deadline, within } from '../operation/deadline.ts'
import { Slots } from '../operation/slots.ts'
import { authorizeCandidate, type Candidate, type Sender, validateCandidate } from './candidate.ts'
import type { Settings } from './settings.ts'

/** For all the checks of one push. Shorter than a device's time-out. */
const maxCheckMs = 10_000
/** For an append whose check gave no answer before. Its device sends nothing else while it waits for the push. */
const maxRepeatedCheckMs = 500
const stallMs = 250
const maxOverdueAppends = 20_000

interface Push {
  readonly sender: Sender
  readonly deadline: Deadline
  readonly slots: Slots
}

/** One append's check. It is deferred unless it has `checked` by the time that it ends. */
interface Check {
  checked?: Candidate
  ended?: Promise<void>
}

/**
 * Runs the schemas and `authorize` for pushes. They may be asynchronous, so this comes before a push takes its turn in
 * the space. Appends are checked one after another. One that hangs holds up only those that share an entity with it.
 */
export class PushChecker {
  readonly #settings: Settings
  // It keeps two generations of its size.
  readonly #overdue = new QuickLRU<string, true>({ maxSize: maxOverdueAppends / 2 })

  constructor(settings: Settings) {
    this.#settings = settings
  }

  /** Gives nothing if `work` does not end in time. */
  async #inTime(push: Push, { appendKey }: Candidate, work: () => Promise<Candidate>): Promise<Candidate | undefined> {
    const { runtime } = this.#settings
    if (push.deadline.passed) return undefined
    const key = `${push.sender.space}\n${push.sender.actor}\n${appendKey}`
    const startMs = runtime.now()
    const running = work()
    try {
      return await push.deadline.race(() =>
        this.#overdue.has(key) ? within(runtime, maxRepeatedCheckMs, () => running) : running,
      )
    } catch {
      this.#overdue.set(key, true)
      // One that was only slow gets the whole time again.
      void running.then(() => runtime.now() - startMs < maxCheckMs && this.#overdue.delete(key))
      return undefined
    }
  }

  async #run(push: Push, candidate: Candidate, check: Check, earlier: readonly Check[]): Promise<void> {
    const settings = this.#settings
    if (earlier.length > 0) await Promise.all(earlier.map(({ ended }) => ended))
    if (!earlier.every(({ checked }) => checked)) return
    push.slots.take()
    check.checked = await this.#inTime(push, candidate, async () => {
      const validated = await validateCandidate(candidate, settings)
      return push.deadline.passed ? candidate : authorizeCandidate(validated, push.sender, settings)
    })
    if (check.checked) push.slots.release()
  }

  /** Takes what `readCandidate` gave. What is not checked in time stays deferred. */
  async check(read: readonly Candidate[], sender: Sender): Promise<Candidate[]> {
    const { runtime, log } = this.#settings
    const push = { sender, deadline: new Deadline(runtime, maxCheckMs), slots: new Slots(runtime, stallMs) }
    const candidates = [...read]
    const checks = new Map<number, Check>()
    const lastOn = new Map<string, Check>()
    for (let [index, candidate] of read.entries()) {
      if (candidate.kind !== 'deferred') continue
      await push.slots.waitForFree()
      const check: Check = {}
      checks.set(index, check)
      if (candidate.entities.length === 0) {
        // Only its input names its entities. Until that is read, any later append may depend on it.
        const validated = await this.#inTime(push, candidate, () => validateCandidate(candidate, this.#settings))
        if (!validated) break
        candidates[index] = { ...candidate, entities: validated.entities }
        candidate = validated
      }
      if (push.deadline.passed) break
      const ids = candidate.entities.map(entityId)
      const earlier = ids.flatMap((id) => lastOn.get(id) ?? []).filter(({ checked }) => !checked)
      for (const id of ids) lastOn.set(id, check)
      check.ended = this.#run(push, candidate, check, earlier)
    }
    for (const { ended } of checks.values()) await ended
    push.deadline.end()
    push.slots.end()
    if ([...checks.values()].some(({ checked }) => !checked))
      log('error', 'a schema or authorize took too long', { space: sender.space })
    return candidates.map((candidate, index) => checks.get(index)?.checked ?? candidate)
  }
}
