import {
  checkKey,
  checkOption,
  defaultLimits,
  isCount,
  isObject,
  type JsonObject,
  LedgerlineError,
} from '@ledgerline/shared'
import { errors, type JWTPayload, jwtVerify } from 'jose'
import type { Authenticate, Caller } from './caller.ts'
import { remoteKeys } from './remote-keys.ts'
import { Reports } from './reports.ts'

export type JwtOptions = {
  /** When given, a token's `iss` and `aud` must match. Give both with `jwksUrl`, or the server warns. */
  readonly issuer?: string | readonly string[]
  readonly audience?: string | readonly string[]
  /** How far this clock may be from the issuer's, for `exp` and `nbf`. The default is 5,000. */
  readonly clockSkewMs?: number
} & (
  | { /** For HS256, HS384 and HS512. Use at least 32 random bytes. */ readonly secret: string }
  | {
      /**
       * Public keys. They are cached for ten minutes, and fetched again, at most every 30 seconds, for an unknown key.
       * While the key server is down they are used until they are an hour old.
       */
      readonly jwksUrl: string
    }
)

const defaultClockSkewMs = 5000
const minSecretBytes = 32

function shortSecretWarning(key: Uint8Array): string | undefined {
  if (key.length >= minSecretBytes) return undefined
  const risk = 'Whoever has one token can try to guess it, and then sign any other.'
  return `SECURITY: the JWT secret is shorter than ${minSecretBytes} bytes. ${risk} Use ${minSecretBytes} random bytes or more.`
}

/** A provider may sign the tokens of all its customers with the same keys. */
function sharedKeysWarning({ issuer, audience }: Partial<JwtOptions>): string | undefined {
  const missing = Object.entries({ issuer, audience }).flatMap(([name, value]) => (value?.length ? [] : name))
  if (missing.length === 0) return undefined
  const risk = "If the provider shares its keys between projects, another project's tokens are accepted here."
  const cure = `Set ${missing.join(' and ')} in jwt(), or give serve ${missing.map((name) => `--jwt-${name}`).join(' and ')}.`
  return `SECURITY: tokens are checked against a JWKS URL with no ${missing.join(' and no ')}. ${risk} ${cure}`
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

function toCaller(claims: JWTPayload, space: string, clockSkewMs: number): Caller {
  const { sub, exp, spaces } = claims
  let actor: string
  try {
    actor = checkKey(sub, 'sub', defaultLimits.maxNameBytes)
  } catch {
    throw unauthorized('has a "sub" claim that cannot be an actor')
  }
  const granted = isObject(spaces) && Object.hasOwn(spaces, space) ? spaces[space] : undefined
  const access = granted === 'read' || granted === 'write' ? granted : undefined
  return { actor, access, expiresAtMs: (exp as number) * 1000 + clockSkewMs, claims: claims as JsonObject }
}

/**
 * Authenticates by JSON Web Token. `exp` is required, `sub` is the actor, and `spaces` maps a space's name to
 * `read` or `write`.
 */
export function jwt(options: JwtOptions): Authenticate {
  const {
    secret,
    jwksUrl,
    issuer,
    audience,
    clockSkewMs = defaultClockSkewMs,
  } = (options ?? {}) as Partial<JwtOptions & { secret: string; jwksUrl: string }>
  const given = [secret, jwksUrl].filter((value) => value !== undefined)
  checkOption(
    given.length === 1 && typeof given[0] === 'string' && given[0] !== '',
    'jwt() needs either a secret or a jwksUrl',
  )
  checkOption(isCount(clockSkewMs), 'clockSkewMs must be a whole number, 0 or more')
  const key = new TextEncoder().encode(secret)
  const reports = new Reports(jwksUrl ? sharedKeysWarning(options) : shortSecretWarning(key))
  const onFailure = (cause: string): void => reports.openLog()('warn', 'the JWKS could not be fetched', { cause })
  const getKey = jwksUrl ? remoteKeys(jwksUrl, onFailure) : () => key
  const rules = {
    issuer: issuer as string | string[] | undefined,
    audience: audience as string | string[] | undefined,
    clockTolerance: clockSkewMs / 1000,
    requiredClaims: ['exp', 'sub'],
    ...(secret && { algorithms: ['HS256', 'HS384', 'HS512'] }),
  }
  return reports.attachTo(async ({ token, space }) => {
    reports.openLog()
    if (!token) return undefined
    const { payload } = await jwtVerify(token, getKey, rules).catch((thrown) => Promise.reject(explain(thrown)))
    return toCaller(payload, space, clockSkewMs)
  })
}
