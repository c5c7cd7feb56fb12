import {
  checkOption,
  type EntityName,
  isObject,
  type LedgerCalls,
  type Model,
  quote,
  type StateOf,
} from '@ledgerline/shared'
import type { BrowserContext, Page } from '@playwright/test'
import type { Receipt, Store } from '../../../client/src/page/store.ts'
import type { Conflict, Status } from '../../../client/src/results.ts'
import type { PartOf } from '../part-of.ts'
import { differences } from '../scenario/differences.ts'
import { call, type FoundStore, findStores, showStore, showStores } from './open-stores.ts'
import type { Patience, WaitOptions } from './patience.ts'

/** Picks one of a device's stores. Give as much as tells it from the others. */
export interface WhichStore {
  readonly space?: string
  readonly user?: string
  /** The tab to call it through. The default is the first that has it open. */
  readonly page?: Page
}

export interface DeviceParts {
  readonly name: string
  readonly context: BrowserContext
  readonly patience: Patience
}

type Saved = Omit<Receipt, 'settled'>
type Calls<Of extends Model> = LedgerCalls<Of, Saved>

/** A store that the app has opened, as the test calls it. It is looked up at each call, so it outlasts a reload. */
export class RemoteStore<Of extends Model = Model> {
  readonly #device: DeviceParts
  readonly #which: WhichStore

  constructor(device: DeviceParts, which: WhichStore) {
    checkOption(isObject(which), 'store takes an object, such as { space }')
    for (const name of Object.keys(which))
      checkOption(['space', 'user', 'page'].includes(name), `store takes space, user and page, and not ${quote(name)}`)
    this.#device = device
    this.#which = which
  }

  async #find(options?: WaitOptions): Promise<FoundStore> {
    const { name, context, patience } = this.#device
    const { user, space, page } = this.#which
    const fits = (store: FoundStore): boolean =>
      store.user === (user ?? store.user) &&
      store.space === (space ?? store.space) &&
      store.page === (page ?? store.page)
    let found: FoundStore | undefined
    const look = async (): Promise<string[]> => {
      const { stores } = await findStores(context)
      const fitting = stores.filter((store) => fits(store) && !store.failure)
      const kinds = [...new Set(fitting.map(showStore))]
      checkOption(
        kinds.length < 2,
        `${name} has several stores (${kinds.join('; ')}). Pick one with store({ space, user })`,
      )
      found = fitting.find((store) => store.status)
      return found ? [] : showStores(stores)
    }
    const wanted = (user ?? space) === undefined ? '' : ` for ${JSON.stringify({ user, space })}`
    await look()
    if (!found) await patience.until(`${name} has no open store${wanted}`, look, options)
    return found as FoundStore
  }

  #method<Method>(method: string): Method {
    return (async (...args: unknown[]) => call(await this.#find(), method, ...args)) as Method
  }

  readonly execute: Calls<Of>['execute'] = this.#method('execute')
  readonly append: Calls<Of>['append'] = this.#method('append')
  readonly get: Calls<Of>['get'] = this.#method('get')
  readonly list: Calls<Of>['list'] = this.#method('list')
  readonly outcome: Store['outcome'] = this.#method('outcome')
  readonly pending: Store['pending'] = this.#method('pending')
  readonly cancel: Store['cancel'] = this.#method('cancel')
  readonly status: Store['status'] = this.#method('status')
  readonly conflicts: Pick<Store['conflicts'], 'list' | 'dismiss'> & {
    retry(appendKey: string, input?: unknown): Promise<Saved>
  } = {
    list: this.#method('conflicts.list'),
    retry: this.#method('conflicts.retry'),
    dismiss: this.#method('conflicts.dismiss'),
  }

  async #expect(what: string, read: () => Promise<unknown>, expected: unknown, options?: WaitOptions): Promise<void> {
    const { name, patience } = this.#device
    await this.#find(options)
    // In an object, because a state may be a bare number or text.
    let last = { value: undefined as unknown }
    const readAgain = async (): Promise<typeof last> => {
      last = { value: await read() }
      return last
    }
    await patience.poll(`${name}: ${what}`, readAgain, options).toMatchObject({ value: expected })
    // Playwright's matcher lets `{}` pass for null, or for a number.
    const findDifferences = (): string[] => differences('value', expected, last.value, 'part')
    if (findDifferences().length > 0)
      await patience.until(`${name}: ${what}`, () => readAgain().then(findDifferences), options)
  }

  /** Waits until the entity's state, pending appends included, has these properties. */
  expectState<Name extends EntityName<Of>>(
    entity: Name,
    entityKey: string,
    state: PartOf<StateOf<Of, Name>>,
    options?: WaitOptions,
  ): Promise<void> {
    const read = async (): Promise<unknown> => (await this.get(entity, entityKey)).state
    return this.#expect(`the state of ${entity} ${quote(entityKey)}`, read, state, options)
  }

  /** Waits until the inbox holds just these conflicts, oldest first. A string stands for the code of a reason. */
  expectInbox(conflicts: readonly (string | PartOf<Conflict>)[], options?: WaitOptions): Promise<void> {
    const expected = conflicts.map((conflict) =>
      typeof conflict === 'string' ? { reason: { code: conflict } } : conflict,
    )
    return this.#expect('the inbox', this.conflicts.list, expected, options)
  }

  /** Waits until the status has these properties. */
  expectStatus(status: PartOf<Status>, options?: WaitOptions): Promise<void> {
    return this.#expect('the status', this.status, status, options)
  }
}
