import { LedgerlineError, randomUuid } from '@ledgerline/shared'
import type { LocalRequest } from '../engine/local-writes.ts'
import type { StoreName } from '../storage/contract.ts'
import { type KeptCall, KeptCalls, parseKeptCall } from './kept-calls.ts'
import type { Link, Method, StoreLink } from './link.ts'
import { termOf } from './terms.ts'

let lastOrder = 0

/**
 * Keeps the writes that are unanswered while the page is hidden or going, and runs those that other pages left.
 * A call has its append key from the start, so it counts once however many tabs run it.
 */
class KeepingLink implements Link {
  readonly #link: StoreLink
  readonly #kept: KeptCalls
  readonly #unanswered = new Set<KeptCall>()
  /** The keys of other pages' calls that this one is running. */
  readonly #running = new Set<string>()
  readonly #ending = new AbortController()
  /** Set while the page is going or asleep. */
  #absence: { readonly over: Promise<void>; readonly end: () => void } | undefined
  #runTimer: ReturnType<typeof setTimeout> | undefined

  constructor(link: StoreLink, kept: KeptCalls) {
    this.#link = link
    this.#kept = kept
    // Capturing listeners come before the app's, in which it may write.
    const options = { signal: this.#ending.signal, capture: true }
    for (const type of ['pagehide', 'freeze']) addEventListener(type, () => this.#leave(), options)
    for (const type of ['pageshow', 'resume']) addEventListener(type, () => this.#return(), options)
    addEventListener('visibilitychange', () => (document.hidden ? this.#keepAll() : this.#runSoon()), options)
    const onStorage = ({ key, newValue }: StorageEvent): unknown =>
      key?.startsWith(kept.prefix) && parseKeptCall(newValue)?.isLeft && this.#runSoon()
    addEventListener('storage', onStorage, options)
  }

  #keep(call: KeptCall): void {
    const isLeft = this.#absence !== undefined
    if (!this.#kept.keep({ ...call, isLeft }) && isLeft)
      console.error('Ledgerline: a write that is unanswered as the page goes may be lost. localStorage has no room.')
  }

  #keepAll(): void {
    for (const call of this.#unanswered) this.#keep(call)
  }

  #leave(): void {
    if (this.#absence) return
    let end = (): void => {}
    const over = new Promise<void>((resolve) => {
      end = resolve
    })
    this.#absence = { over, end }
    this.#keepAll()
  }

  #return(): void {
    this.#absence?.end()
    this.#absence = undefined
    this.#runSoon()
  }

  async #write(given: LocalRequest): Promise<unknown> {
    const request = { ...given, mintedKey: randomUuid() }
    const issuedAt = Date.now()
    const { vocabulary, tabLock } = this.#link
    // The next page may be of a later deployment, which must know what version of the command this input is for.
    const version =
      given.kind === 'execute' ? vocabulary.get(termOf('command', given.entity, given.command)) : undefined
    lastOrder = Math.max(lastOrder + 1, issuedAt * 1000)
    const call = { request, unattended: { issuedAt, version }, order: lastOrder, tabLock }
    this.#unanswered.add(call)
    if (this.#absence || document.hidden) this.#keep(call)
    try {
      return await this.#link.call('write', [request])
    } catch (cause) {
      if (!this.#absence) throw cause
      // Nobody would see this failure, so the call stays kept. If the page comes back, another may have run it.
      await this.#absence.over
      return await this.#link.call('write', [{ ...request, repeated: true }])
    } finally {
      this.#unanswered.delete(call)
      if (this.#kept.isOwn(request.mintedKey)) this.#kept.remove(request.mintedKey)
    }
  }

  #runSoon(): void {
    clearTimeout(this.#runTimer)
    this.#runTimer = setTimeout(() => this.runLeftCalls())
  }

  /** Never rejects. */
  async runLeftCalls(): Promise<void> {
    // Read first: a page that keeps a call after this has its lock in the answer below, unless it has gone.
    const calls = this.#kept.ofOthers()
    if (calls.length === 0) return
    const locks = await navigator.locks?.query().catch(() => undefined)
    if (this.#absence || this.#ending.signal.aborted) return
    const present = new Set(locks?.held?.map(({ name }) => name))
    // Read again, since such a page may have been answered before it went.
    const before = new Set(calls.map(({ request }) => request.mintedKey))
    const isLeft = (call: KeptCall): boolean =>
      call.isLeft || (before.has(call.request.mintedKey) && !present.has(call.tabLock))
    await Promise.all(
      this.#kept
        .ofOthers()
        .filter(isLeft)
        .map((call) => this.#run(call)),
    )
  }

  async #run({ request, unattended }: KeptCall): Promise<void> {
    const { kind, mintedKey } = request
    if (this.#running.has(mintedKey)) return
    this.#running.add(mintedKey)
    try {
      await this.#link.call('write', [{ ...request, repeated: true, unattended }])
      this.#kept.remove(mintedKey)
    } catch {
      // A new write failed for no fault of its own, and waits for a later try. Any other call's append is where it was.
      if (kind !== 'execute' && kind !== 'append') this.#kept.remove(mintedKey)
    }
    this.#running.delete(mintedKey)
  }

  async #destroy(discardPending: unknown): Promise<void> {
    const count = this.#kept.ofOthers().length
    if (discardPending) {
      // Not after the answer, which a page that signs out and leaves may never hear.
      this.#unanswered.clear()
      this.#kept.clear()
    } else if (count > 0) {
      this.#runSoon()
      const held = `This device has work that no server has: ${count} kept from pages that were hidden or closed.`
      throw new LedgerlineError('work-pending', `${held} Sync first, or pass { discardPending: true }.`)
    }
    await this.#link.call('destroy', [discardPending])
    this.#kept.clear()
  }

  call(method: Method, args: readonly unknown[]): Promise<unknown> {
    if (method === 'write') return this.#write(args[0] as LocalRequest)
    return method === 'destroy' ? this.#destroy(args[0]) : this.#link.call(method, args)
  }

  dispose(): void {
    this.#ending.abort()
    this.#link.dispose()
    if (this.#absence) return
    // Their callers are told that they failed, and may make them again.
    for (const { request } of this.#unanswered) this.#kept.remove(request.mintedKey)
  }
}

/** In a page whose storage outlives it: runs what earlier pages left, and keeps this one's writes as it goes. */
export async function keepingWrites(link: StoreLink, store: StoreName): Promise<Link> {
  if (link.storageId === undefined || !globalThis.document || !globalThis.addEventListener) return link
  const keeping = new KeepingLink(link, new KeptCalls(link.storageId, store))
  await keeping.runLeftCalls()
  return keeping
}
