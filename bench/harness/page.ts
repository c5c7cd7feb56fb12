import type { Todo, TodoEvent } from './events.ts'

/** What each contender's `app.ts` gives to `bench.start`. */
export interface App {
  append(event: TodoEvent): unknown
  state(): readonly Todo[] | Promise<readonly Todo[]>
  /** A live query for the sum of `count`. It fires at once and on each change, and gives a function that stops it. */
  watch(onTotal: (total: number) => void): () => void
  /** Resolves when all that is shown is in IndexedDB or OPFS. */
  stored(): unknown
}

export interface Opening {
  /** How many events to wait for. */
  readonly expect?: number
  /** The profile has the data already, so there is nothing to store. */
  readonly warm?: boolean
  /** For Ledgerline alone: the app shows this one entity, and takes its total from the store's status. */
  readonly only?: string
}

export interface AppOptions extends Opening {
  readonly url: string
  readonly space: string
}

/** Its times are from the start of the navigation. */
export interface Opened {
  readonly todos: readonly Todo[]
  readonly shownMs: number
  readonly storedMs: number
}

interface PageDriver {
  app: App
  opened: Promise<Opened>
  /** A place to keep a wait from one call of the harness to the next. */
  waiting: Promise<number>
  now(): number
  start(open: (options: AppOptions) => Promise<App>): void
  /** Gives the wall-clock time at which the live query first covers this many events. */
  until(total: number): Promise<number>
  /** Writes one after the other, and gives the time of each. */
  append(events: readonly TodoEvent[], untilStored: boolean): Promise<number[]>
}

declare global {
  var bench: PageDriver
  const VARIANT: string
}

/** Injected as text before the app, so it can use nothing outside itself, and is not counted in the app's size. */
export function installDriver(): void {
  const driver: Omit<PageDriver, 'app' | 'opened' | 'waiting'> = {
    now: () => performance.timeOrigin + performance.now(),
    start(open) {
      const options: AppOptions = JSON.parse(decodeURIComponent(location.hash.slice(1)))
      bench.opened = open(options).then(async (app) => {
        bench.app = app
        if (options.expect) await bench.until(options.expect)
        const todos = await app.state()
        const shownMs = performance.now()
        if (!options.warm) await app.stored()
        return { todos, shownMs, storedMs: performance.now() }
      })
    },
    until: (total) =>
      new Promise((resolve) => {
        const stop = bench.app.watch((seen) => {
          if (seen < total) return
          resolve(bench.now())
          queueMicrotask(() => stop())
        })
      }),
    async append(events, untilStored) {
      const times: number[] = []
      for (const event of events) {
        const startMs = performance.now()
        await bench.app.append(event)
        if (untilStored) await bench.app.stored()
        times.push(performance.now() - startMs)
      }
      return times
    },
  }
  globalThis.bench = driver as PageDriver
}
