import { checkOption, LedgerlineError, messageOf } from '@ledgerline/shared'
import { createRemoteJWKSet, errors, type JWTVerifyGetKey } from 'jose'
import { isLoopback } from '../http/origins.ts'

const refreshAfterMs = 10 * 60_000
/** A token with an unknown key causes a fetch only if the keys are older than this. */
const refreshForUnknownAfterMs = 30_000
/** While the key server is down, a key that it has withdrawn is trusted until this long after the last fetch. */
const maxKeyAgeMs = 60 * 60_000
const fetchTimeoutMs = 5000
const firstRetryDelayMs = 1000
const maxRetryDelayMs = 30_000

/** A provider's public keys, cached. `onFailure` hears of each fetch that fails. */
export function remoteKeys(jwksUrl: string, onFailure: (cause: string) => void): JWTVerifyGetKey {
  const url = URL.canParse(jwksUrl) ? new URL(jwksUrl) : undefined
  const isSafe = url && (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname)))
  checkOption(isSafe, 'The JWKS URL must be https, or http on loopback')
  // With these settings it fetches only when it is told to.
  const keys = createRemoteJWKSet(url, {
    cacheMaxAge: Infinity,
    cooldownDuration: Infinity,
    timeoutDuration: fetchTimeoutMs,
  })
  let fetchedAtMs = -Infinity
  /** A time, and not a flag: a Worker's request can be ended in the middle of its fetch. */
  let fetchingUntilMs = 0
  let retryAtMs = 0
  let retryDelayMs = 0
  let lastFailure: unknown
  const isOlderThan = (ms: number): boolean => Date.now() - fetchedAtMs > ms

  async function refresh(): Promise<void> {
    if (Date.now() < retryAtMs) return
    fetchingUntilMs = Date.now() + fetchTimeoutMs
    try {
      await keys.reload()
      fetchedAtMs = Date.now()
      retryDelayMs = 0
    } catch (cause) {
      // Requests that shared a fetch count as one failure.
      if (cause === lastFailure) return
      lastFailure = cause
      retryAtMs = Date.now() + retryDelayMs
      retryDelayMs = Math.min(retryDelayMs * 2 || firstRetryDelayMs, maxRetryDelayMs)
      onFailure(messageOf(cause))
    } finally {
      fetchingUntilMs = 0
    }
  }

  // Not the caller's fault, so not a 401 that would sign them out.
  const unavailable = (cause: unknown): Error =>
    new LedgerlineError('internal', 'The JWKS could not be fetched.', { cause })

  async function requireNewerThan(ms: number): Promise<void> {
    if (isOlderThan(ms)) await refresh()
    if (isOlderThan(ms)) throw unavailable(lastFailure)
  }

  const findKey: JWTVerifyGetKey = (header, token) =>
    keys(header, token).catch((cause) => {
      const tokenFaults = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported]
      throw tokenFaults.some((fault) => cause instanceof fault) ? cause : unavailable(cause)
    })

  return async (header, token) => {
    if (isOlderThan(maxKeyAgeMs)) await requireNewerThan(maxKeyAgeMs)
    // One request waits for the key server. The others go on with the keys that there are.
    else if (isOlderThan(refreshAfterMs) && Date.now() >= fetchingUntilMs) await refresh()
    try {
      return await findKey(header, token)
    } catch (thrown) {
      if (!(thrown instanceof errors.JWKSNoMatchingKey)) throw thrown
      await requireNewerThan(refreshForUnknownAfterMs)
      return findKey(header, token)
    }
  }
}
