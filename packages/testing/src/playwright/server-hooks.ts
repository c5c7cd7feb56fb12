import { isObject, type Model } from '@ledgerline/shared'
import type { ServerOptions } from '../../../sync-server/src/options.ts'

/**
 * A server outlives whatever its hooks throw, so an `expect` in one could never fail a test. This reports each that
 * fails. Other errors, those of `node:assert` too, may be the app's own, and are the server's to deal with.
 */
export function watchHooks<Of extends Model, Options extends ServerOptions<Of>>(
  options: Options & ServerOptions<Of>,
  onFailure: (failure: Error) => void,
): Options {
  const note = (thrown: unknown): void => {
    if (thrown instanceof Error && 'matcherResult' in thrown) onFailure(thrown)
  }
  const watch = (hook: unknown): unknown => {
    if (typeof hook !== 'function') return hook
    return function (this: unknown, ...args: unknown[]) {
      try {
        const result = hook.apply(this, args)
        if (result instanceof Promise) result.catch(note)
        return result
      } catch (thrown) {
        note(thrown)
        throw thrown
      }
    }
  }
  const watchConsumer = ([name, consumer]: [string, unknown]): [string, unknown] => [
    name,
    isObject(consumer) ? { ...consumer, handle: watch(consumer.handle) } : consumer,
  ]
  const { authenticate, authorize, onRefusal, log, consumers } = options
  return {
    ...options,
    authenticate: watch(authenticate),
    authorize: watch(authorize),
    onRefusal: watch(onRefusal),
    log: watch(log),
    consumers: isObject(consumers) ? Object.fromEntries(Object.entries(consumers).map(watchConsumer)) : consumers,
  }
}
