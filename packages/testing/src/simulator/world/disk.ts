import { LedgerlineError } from '@ledgerline/shared'
import { type WithReceiptList, withoutLog } from '../../../../client/src/ledger/lost-copy.ts'
import type { Change, LocalStorage } from '../../../../client/src/storage/contract.ts'
import { memory } from '../../../../client/src/storage/memory.ts'
import type { DiskCheck } from '../checks/disk-check.ts'
import { callMethod, FaultyStorage, type StorageUser } from './faulty-storage.ts'

/** The changes that the storage contract has on disk before they resolve. */
function isFlushed({ outbox, inbox }: Change): boolean {
  return Boolean(outbox?.put.length || inbox?.put.length || inbox?.remove.length)
}

async function storeWith(changes: readonly Change[]): Promise<LocalStorage> {
  const store = await memory().open({ user: '', space: '' })
  for (const change of changes) await store.commit(change)
  return store
}

/** A device's storage, which promises no more than the contract does. It is fenced, as IndexedDB is. */
export class Disk {
  readonly faults = new FaultyStorage()
  readonly #check: DiskCheck
  readonly #journal: Change[] = []
  /** How many of the journal's changes a power cut would leave. */
  #flushed = 0
  #store = storeWith([])
  #holder: object | undefined

  constructor(check: DiskCheck) {
    this.#check = check
  }

  /** Takes the disk from whoever has it. They hear of that by `onFenced`, at their next call. */
  async open(user: Omit<StorageUser, 'call'>, onFenced: () => void): Promise<LocalStorage> {
    this.#holder = user
    const store = await this.#store
    const call = async (method: string, args: unknown[]): Promise<unknown> => {
      if (this.#holder !== user) {
        onFenced()
        throw new LedgerlineError('store-locked', 'Another tab has taken the store over.')
      }
      const result = callMethod(store, method, args)
      if (method === 'commit') {
        this.#journal.push(args[0] as Change)
        if (isFlushed(args[0] as Change)) this.#flushed = this.#journal.length
        this.#check.onCommit(args[0] as Change)
      }
      // Records come back from a real disk as JSON, without their undefined fields.
      return method === 'load' ? JSON.parse(JSON.stringify(await result)) : result
    }
    const { image } = this.#check
    image.outboxAtOpening = image.outbox
    const withList: WithReceiptList = {
      async *listReceipts() {
        yield [...image.receipts.values()]
      },
    }
    return Object.assign(Object.create(this.faults.connect(store, { ...user, call })), withList)
  }

  /** Leaves the disk with the journal's changes and no others. */
  #rewrite(): void {
    // A tab that was still closing has lost its power too.
    this.#holder = undefined
    this.#flushed = this.#journal.length
    this.#store = storeWith([...this.#journal])
    this.#check.onRewind(this.#journal)
  }

  /** Loses every change since the last flush. */
  cutPower(): void {
    this.#journal.length = this.#flushed
    this.#rewrite()
  }

  /** Leaves what an adapter does that has found its events damaged: the outbox, the inbox and the receipts. */
  loseLog(): void {
    const { meta } = this.#check.image
    if (!meta) return
    const dropEvents = [meta.applied, meta.stored].map(({ log }) => ({ log, after: 0 }))
    this.#journal.push({ meta: withoutLog(meta), dropEvents, clearStates: true })
    this.#rewrite()
  }
}
