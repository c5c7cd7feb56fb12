import { checkKey, LedgerlineError, type Limits, messageOf, type Runtime } from '@ledgerline/shared'
import { within } from '../operation/deadline.ts'
import type { Authenticate, Caller, Credentials } from './caller.ts'
import type { RateLimiter } from './rate-limit.ts'

export interface GateSettings {
  /** Absent on an anonymous server. */
  readonly authenticate: Authenticate | undefined
  readonly rateLimiter: RateLimiter | undefined
  readonly limits: Limits
  readonly runtime: Runtime
}

const authenticateTimeoutMs = 10_000
/** A live connection is authenticated again at least this often, so that a right that was taken away ends. */
const maxCallerLifeMs = 60 * 60_000

export function bearerToken(headers: Headers): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1]
}

async function identify(
  authenticate: Authenticate,
  credentials: Credentials,
  { limits, runtime }: GateSettings,
): Promise<Caller | undefined> {
  try {
    const caller = await within(runtime, authenticateTimeoutMs, () => authenticate(credentials))
    if (caller) checkKey(caller.actor, 'Its actor', limits.maxNameBytes)
    return caller
  } catch (cause) {
    if (cause instanceof LedgerlineError && (cause.code === 'unauthorized' || cause.code === 'forbidden')) throw cause
    const why = [cause, (cause as Error | undefined)?.cause].filter(Boolean).map(messageOf).join(' ')
    const { token } = credentials
    throw new LedgerlineError(
      'storage-failed',
      `authenticate failed: ${token ? why.replaceAll(token, '[token]') : why}`,
    )
  }
}

/** How long a caller's credentials still hold. */
export function remainingMs(caller: Caller | undefined, runtime: Runtime): number {
  return caller ? Math.min((caller.expiresAtMs ?? Infinity) - runtime.now(), maxCallerLifeMs) : Infinity
}

/** Lets a request through, or throws. It looks at no space, so its answers tell nothing of one. */
export async function admit(
  settings: GateSettings,
  credentials: Credentials,
  need: 'read' | 'write',
): Promise<Caller | undefined> {
  const { authenticate, rateLimiter, runtime } = settings
  if (!authenticate) {
    // Anyone can claim any actor here, so all share one allowance.
    rateLimiter?.spend('')
    return undefined
  }
  const caller = await identify(authenticate, credentials, settings)
  if (!caller || !(remainingMs(caller, runtime) > 0)) {
    throw new LedgerlineError(
      'unauthorized',
      'This server needs valid credentials, such as "Authorization: Bearer TOKEN".',
    )
  }
  rateLimiter?.spend(caller.actor)
  if (caller.access !== 'write' && caller.access !== need) {
    throw new LedgerlineError('forbidden', `These credentials give no right to ${need} this space.`)
  }
  return caller
}
