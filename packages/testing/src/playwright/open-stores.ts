import { type Failure, fromFailure, plain, quote } from '@ledgerline/shared'
import type { BrowserContext, Page } from '@playwright/test'
import { callStore, reportStores, type StoreReport } from './page-hook.ts'

export interface FoundStore extends StoreReport {
  readonly page: Page
}

export interface Survey {
  /** Every store that the app has opened, ended ones too, in each tab's order of opening. */
  readonly stores: FoundStore[]
  /** The URLs of tabs that could not be asked, since they are navigating or have crashed. */
  readonly silentTabs: string[]
}

export async function findStores(context: BrowserContext): Promise<Survey> {
  const silentTabs: string[] = []
  const inTab = async (page: Page): Promise<FoundStore[]> => {
    const reports = await page.evaluate(reportStores).catch(() => undefined)
    if (!reports && !page.isClosed()) silentTabs.push(page.url())
    return (reports ?? []).map((report) => ({ ...report, page }))
  }
  return { stores: (await Promise.all(context.pages().map(inTab))).flat(), silentTabs }
}

/** Those that ended other than by `close` or `destroy`, and that their tab has not opened again. */
export function failedStores(stores: readonly FoundStore[]): FoundStore[] {
  return stores.filter(({ failure, page, user, space }, at) => {
    if (!failure || failure.code === 'closed' || failure.code === 'destroyed') return false
    return !stores.slice(at + 1).some((later) => later.page === page && later.user === user && later.space === space)
  })
}

export async function call<Result>({ page, id }: FoundStore, method: string, ...given: unknown[]): Promise<Result> {
  const args = given.map((value, at) => (value === undefined ? {} : { value: plain(value, `arguments[${at}]`) }))
  const answer = await page.evaluate(callStore, { id, method, args: JSON.stringify(args) })
  const { value, failure }: { value: Result; failure?: Failure } = JSON.parse(answer)
  if (failure) throw fromFailure(failure)
  return value
}

export function showStore({ user, space }: StoreReport): string {
  return `user ${quote(user)}, space ${quote(space)}`
}

/** For a message about a store that was not found: what there is instead. */
export function showStores(stores: readonly StoreReport[]): string[] {
  if (stores.length === 0) return ['The app has not called openStore in any tab.']
  return stores.map((store) => {
    const { status, failure } = store
    const open = status?.connection === 'local' ? 'open, with no sync' : 'open'
    return `${showStore(store)}: ${failure ? `${failure.code}: ${failure.message}` : status ? open : 'still opening'}`
  })
}
