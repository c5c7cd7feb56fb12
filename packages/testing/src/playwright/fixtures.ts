import { checkOption, type Model } from '@ledgerline/shared'
import type { PlaywrightTestArgs, PlaywrightTestOptions, PlaywrightWorkerArgs, TestType } from '@playwright/test'
import { createSyncServer, type SyncServer, type SyncServerOptions } from '../../../sync-server/src/create-server.ts'
import { listen } from '../../../sync-server/src/node/listen.ts'
import type { ServerStorage } from '../../../sync-server/src/storage/contract.ts'
import { memory } from '../../../sync-server/src/storage/memory.ts'
import { createDevices, type Devices } from './devices.ts'
import { Patience } from './patience.ts'
import { watchHooks } from './server-hooks.ts'

/** Those of `createSyncServer`. Without `authenticate`, the server is anonymous. */
export interface TestServerOptions<Of extends Model = Model> extends Omit<SyncServerOptions<Of>, 'storage'> {
  /** Called for each test. The default is `memory`. */
  readonly storage?: () => ServerStorage | Promise<ServerStorage>
}

export interface LedgerlineFixtures<Of extends Model = Model> {
  /** For `test.use`. They replace the same options of `withLedgerline`, so `{ model: undefined }` takes the model away. */
  serverOptions: TestServerOptions<Of>
  /** This test's own server. `url` reaches it with no device's faults between. */
  syncServer: SyncServer<Of> & { readonly url: string }
  devices: Devices<Of>
}

type Base = TestType<PlaywrightTestArgs & PlaywrightTestOptions, PlaywrightWorkerArgs>

/**
 * Adds the fixtures `devices` and `syncServer` to a Playwright `test`. It takes that as an argument, and imports only
 * types, because Playwright fails when a second copy of it is loaded.
 */
export function withLedgerline<
  Args extends PlaywrightTestArgs & PlaywrightTestOptions,
  WorkerArgs extends PlaywrightWorkerArgs,
  Of extends Model = Model,
>(
  test: TestType<Args, WorkerArgs>,
  options: TestServerOptions<Of> = {},
): TestType<Args & LedgerlineFixtures<Of>, WorkerArgs> {
  checkOption(
    typeof test?.extend === 'function',
    'withLedgerline takes the "test" of @playwright/test, and then options',
  )
  checkOption(!('entities' in options), 'withLedgerline takes the model as an option: withLedgerline(test, { model })')
  const extended = (test as unknown as Base).extend<LedgerlineFixtures<Of>>({
    serverOptions: [{}, { option: true }],
    async syncServer({ serverOptions }, use) {
      const { storage = memory, ...given } = { ...options, ...serverOptions }
      checkOption(typeof storage === 'function', 'Each test needs its own storage, so give a function that makes one')
      const allowAnonymous = given.authenticate ? undefined : 'loopback'
      let failure: Error | undefined
      const watched = watchHooks(given, (failed) => {
        failure ??= failed
      })
      const server = createSyncServer({ allowAnonymous, ...watched, storage: await storage() })
      const listening = await listen(server, { port: 0 })
      await use(Object.assign(server, { url: listening.url }))
      await listening.close()
      await server.close()
      if (failure) throw failure
    },
    async devices({ browser, baseURL, syncServer: server }, use) {
      const cleanUps: (() => unknown)[] = []
      const defer = (cleanUp: () => unknown): void => void cleanUps.unshift(cleanUp)
      await use(createDevices({ browser, baseURL, server, patience: new Patience(test.expect), defer }))
      const failures: unknown[] = []
      for (const cleanUp of cleanUps) await Promise.resolve(cleanUp()).catch((failure) => failures.push(failure))
      if (failures.length > 0) throw failures[0]
    },
  })
  return extended as unknown as TestType<Args & LedgerlineFixtures<Of>, WorkerArgs>
}
