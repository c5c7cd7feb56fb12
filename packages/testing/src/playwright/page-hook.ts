// These functions are sent to the browser as text, so each must stand alone.
import type { Failure } from '@ledgerline/shared'
import type { TestHook } from '../../../client/src/page/open-store.ts'
import type { Store } from '../../../client/src/page/store.ts'
import type { Status } from '../../../client/src/results.ts'

/** One call of `openStore`. With neither `store` nor `failure`, it is still opening. */
interface Opened {
  /** Unique across reloads, so that a call never lands on another store than the one that was found. */
  readonly id: string
  readonly user: string
  readonly space: string
  store?: Store
  failure?: Failure
}

export type StoreReport = Omit<Opened, 'store'> & { readonly status?: Status }

export function installHook(networkUrl: string): void {
  const opened: Opened[] = []
  const hook: TestHook = async (options, open) => {
    const { user = 'anonymous', space = 'default', sync } = options ?? {}
    const entry: Opened = { id: crypto.getRandomValues(new Uint32Array(2)).join('-'), user, space }
    opened.push(entry)
    // A URL that `openStore` refuses is left for it to refuse, as it would outside a test.
    const own =
      typeof sync?.url === 'string' && URL.canParse(sync.url, location.href) && new URL(sync.url, location.href)
    const isValid = own && /^https?:$/.test(own.protocol) && !own.search && !own.hash && !own.username
    try {
      const url = isValid && `${networkUrl}/${encodeURIComponent(own.href)}`
      const store = await open(url ? { ...options, sync: { ...sync, url } } : options)
      entry.store = store as unknown as Store
      return store
    } catch (error) {
      entry.failure = { code: (error as Failure).code, message: (error as Failure).message }
      throw error
    }
  }
  Reflect.set(globalThis, Symbol.for('ledgerline.test-hook.v1'), Object.assign(hook, { opened }))
}

export function reportStores(): Promise<StoreReport[]> {
  const opened: Opened[] = Reflect.get(globalThis, Symbol.for('ledgerline.test-hook.v1'))?.opened ?? []
  return Promise.all(
    opened.map(async ({ store, ...report }) => {
      try {
        return { ...report, status: await store?.status() }
      } catch (error) {
        return { ...report, failure: { code: (error as Failure).code, message: (error as Failure).message } }
      }
    }),
  )
}

export interface StoreCall {
  readonly id: string
  /** Such as `get` or `conflicts.list`. */
  readonly method: string
  /** As JSON text, because Playwright's own serializer drops a key named `__proto__`. */
  readonly args: string
}

/** Gives JSON text, with a `value` or a `failure`: an error that crosses by itself loses its code. */
export async function callStore({ id, method, args }: StoreCall): Promise<string> {
  const opened: Opened[] = Reflect.get(globalThis, Symbol.for('ledgerline.test-hook.v1')).opened
  const store = opened.find((entry) => entry.id === id)?.store
  if (!store) return JSON.stringify({ failure: { code: 'closed', message: 'The page was reloaded during the call.' } })
  const [name, inner] = method.split('.') as [string, string?]
  try {
    const call = inner ? Reflect.get(store, name)[inner] : Reflect.get(store, name)
    return JSON.stringify({ value: await call(...JSON.parse(args).map(({ value }: { value?: unknown }) => value)) })
  } catch (error) {
    const { code, message, reason } = error as Failure
    return JSON.stringify({ failure: { code, message, reason } })
  }
}
