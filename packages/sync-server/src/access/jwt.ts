import { checkKey, checkOption, defaultLimits, isObject, type JsonObject, LedgerlineError } from '@ledgerline/shared'
import { createRemoteJWKSet, errors, type JWTPayload, type JWTVerifyGetKey, jwtVerify } from 'jose'
import { isLoopback } from '../http/origins.ts'
import type { Authenticate, Caller } from './caller.ts'

export type JwtOptions = {
  /** When given, a token's `iss` and `aud` must match. */
  readonly issuer?: string | readonly string[]
  readonly audience?: string | readonly string[]
} & (
  | { /** For HS256, HS384 and HS512. Use at least 32 random bytes. */ readonly secret: string }
  | {
      /** Public keys. They are cached for ten minutes, and fetched again, at most every 30 seconds, for an unknown key. */
      readonly jwksUrl: string
    }
)

function remoteKeys(jwksUrl: string): JWTVerifyGetKey {
  const url = URL.canParse(jwksUrl) ? new URL(jwksUrl) : undefined
  const isSafe = url && (url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url.hostname)))
  checkOption(isSafe, 'The JWKS URL must be https, or http on loopback')
  const keys = createRemoteJWKSet(url)
  return (header, token) =>
    keys(header, token).catch((cause) => {
      const tokenFaults = [errors.JWKSNoMatchingKey, errors.JWKSMultipleMatchingKeys, errors.JOSENotSupported]
      if (tokenFaults.some((fault) => cause instanceof fault)) throw cause
      // Not the caller's fault, so not a 401 that would sign them out.
      throw new LedgerlineError('internal', 'The JWKS could not be fetched.', { cause })
    })
}

function unauthorized(problem: string): LedgerlineError {
  return new LedgerlineError('unauthorized', `The token ${problem}.`)
}

/** The library's own errors hold the token's claims, so none is passed on. */
function explain(thrown: unknown): LedgerlineError {
  if (thrown instanceof LedgerlineError) return thrown
  if (thrown instanceof errors.JWTExpired) return unauthorized('has expired')
  if (thrown instanceof errors.JWTClaimValidationFailed)
    return unauthorized(`has a missing or wrong "${thrown.claim}" claim`)
  return unauthorized('is malformed, or not signed with a key that this server trusts')
}

function toCaller(claims: JWTPayload, space: string): Caller {
  const { sub, exp, spaces } = claims
  let actor: string
  try {
    actor = checkKey(sub, 'sub', defaultLimits.maxNameBytes)
  } catch {
    throw unauthorized('has a "sub" claim that cannot be an actor')
  }
  const granted = isObject(spaces) && Object.hasOwn(spaces, space) ? spaces[space] : undefined
  const access = granted === 'read' || granted === 'write' ? granted : undefined
  return { actor, access, expiresAtMs: (exp as number) * 1000, claims: claims as JsonObject }
}

/**
 * Authenticates by JSON Web Token. `exp` is required, `sub` is the actor, and `spaces` maps a space's name to
 * `read` or `write`.
 */
export function jwt(options: JwtOptions): Authenticate {
  const { secret, jwksUrl, issuer, audience } = (options ?? {}) as Partial<
    JwtOptions & { secret: string; jwksUrl: string }
  >
  const given = [secret, jwksUrl].filter((value) => value !== undefined)
  checkOption(
    given.length === 1 && typeof given[0] === 'string' && given[0] !== '',
    'jwt() needs either a secret or a jwksUrl',
  )
  const key = new TextEncoder().encode(secret)
  const getKey = jwksUrl ? remoteKeys(jwksUrl) : () => key
  const rules = {
    issuer: issuer as string | string[] | undefined,
    audience: audience as string | string[] | undefined,
    requiredClaims: ['exp', 'sub'],
    ...(secret && { algorithms: ['HS256', 'HS384', 'HS512'] }),
  }
  return async ({ token, space }) => {
    if (!token) return undefined
    const { payload } = await jwtVerify(token, getKey, rules).catch((thrown) => Promise.reject(explain(thrown)))
    return toCaller(payload, space)
  }
}
