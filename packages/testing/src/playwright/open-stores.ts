import { type Failure, fromFailure, plain, quote } from '@ledgerline/shared'
import type { BrowserContext, Page } from '@playwright/test'
import { callStore, reportStores, type StoreReport } from './page-hook.ts'

export interface FoundStore extends StoreReport {
  readonly page: Page
}

/** Every store that the app has opened in these tabs, ended ones too. */
export async function findStores(context: BrowserContext): Promise<FoundStore[]> {
  const inTab = async (page: Page): Promise<FoundStore[]> => {
    // A tab that is navigating or closing has none.
    const reports = await page.evaluate(reportStores).catch(() => [])
    return reports.map((report) => ({ ...report, page }))
  }
  return (await Promise.all(context.pages().map(inTab))).flat()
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
