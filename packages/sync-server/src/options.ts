import {
  checkOption,
  compileModel,
  compileProjections,
  dayMs,
  type EntityRef,
  type IssuedCommand,
  isObject,
  type Limits,
  type Model,
  type ProjectionRules,
  quote,
  type Rules,
  type Runtime,
  resolveLimits,
  withDefaults,
} from '@ledgerline/shared'
import type { Authenticate, Authorize } from './access/caller.ts'
import type { GateSettings } from './access/gate.ts'
import { type RateLimit, RateLimiter } from './access/rate-limit.ts'
import { sendReportsTo } from './access/reports.ts'
import { type Consumer, type ConsumerRules, readConsumers } from './consumers/consumer.ts'
import { type AllowOrigin, readOrigins } from './http/origins.ts'
import { defaultCachedStateBytes, StateCache } from './log/state-cache.ts'
import { createLog, type Log, type LogEntry, printFrom } from './operation/log.ts'
import { Metrics } from './operation/metrics.ts'

/** An append that was answered `refused`. Its author finds it in their inbox. */
export interface Refusal {
  readonly space: string
  readonly actor: string | undefined
  readonly appendKey: string
  readonly code: string
  readonly message: string
  /** Absent for a raw append, and for one too malformed to tell. */
  readonly command: IssuedCommand | undefined
  readonly entities: readonly EntityRef[]
}

/** What a server takes on every runtime. */
export interface ServerOptions<Of extends Model = Model> {
  /** With a model, the server runs each command itself and its decision stands. Without, it checks chains and limits. */
  readonly model?: Of
  /** Says who is calling, such as `jwt({ secret })`. Set either this or `allowAnonymous`. */
  readonly authenticate?: Authenticate
  /**
   * Whoever reaches the server can read and write every space, as any actor.
   * With `'loopback'`, requests must be addressed to a loopback name.
   */
  readonly allowAnonymous?: boolean | 'loopback'
  /** Asked about each append of a push, before it is decided. */
  readonly authorize?: Authorize
  /** Web origins that may call it, besides its own; `'*'` for all. The default is loopback origins. */
  readonly origins?: readonly string[]
  readonly limits?: Partial<Limits>
  /** For each actor. The default is 200 a second with a burst of 1,000; on an anonymous server, none. */
  readonly rateLimit?: Partial<RateLimit> | false
  /** About how much memory the cached states of entities may take, over all spaces. The default is 32 MiB. */
  readonly maxCachedStateBytes?: number
  /** How long a refused append keeps getting its refusal. The default is 30 days. */
  readonly keepRefusalsMs?: number
  /** Durable handlers of confirmed events, by name. Side effects belong here. */
  readonly consumers?: Readonly<Record<string, Consumer<NoInfer<Of>>>>
  /** Called for each refused append, again if it is sent again. */
  readonly onRefusal?: (refusal: Refusal) => unknown
  /** The default writes warnings and errors to the console, as JSON. */
  readonly log?: (entry: LogEntry) => void
}

/** Those options, checked and with their defaults. */
export interface Config extends GateSettings, Pick<ServerOptions, 'authorize' | 'onRefusal'> {
  /** Absent on a server with no model. */
  readonly rules: Rules | undefined
  readonly consumers: ReadonlyMap<string, ConsumerRules>
  readonly projections: ReadonlyMap<string, ProjectionRules>
  readonly allowOrigin: AllowOrigin
  readonly loopbackOnly: boolean
  readonly keepRefusalsMs: number
  /** One for the process or isolate, which many Durable Objects may share. */
  readonly stateCache: StateCache
  readonly log: Log
  readonly metrics: Metrics
}

const commonNames = Object.keys({
  model: true,
  authenticate: true,
  allowAnonymous: true,
  authorize: true,
  origins: true,
  limits: true,
  rateLimit: true,
  maxCachedStateBytes: true,
  keepRefusalsMs: true,
  consumers: true,
  onRefusal: true,
  log: true,
} satisfies Record<keyof ServerOptions, true>)

/** Mistakes that only the types catch. They are no errors, because an app may pass a wider object of its own. */
function warnOfIgnored<Of extends Model>(log: Log, options: ServerOptions<Of>, known: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name)) continue
    log('warn', `The server has no option ${quote(name)}, and ignores it. Its options are ${known.join(', ')}.`)
  }
  for (const [name, { filter }] of Object.entries(options.consumers ?? {})) {
    if (typeof filter !== 'function' && !(filter instanceof Promise)) continue
    const cure = 'Give an object, such as { event: "deposited" }.'
    log('warn', `The consumer ${quote(name)} gets every event, because its filter is a function or a promise. ${cure}`)
  }
}

/** `ownNames` are the options that the caller reads itself. */
export function readOptions<Of extends Model>(
  options: ServerOptions<Of>,
  runtime: Runtime,
  ownNames: readonly string[] = [],
): Config {
  checkOption(isObject(options), 'A sync server takes an object of options')
  const {
    model,
    authenticate,
    allowAnonymous,
    authorize,
    onRefusal,
    log,
    rateLimit,
    keepRefusalsMs,
    maxCachedStateBytes,
  }: ServerOptions<Of> = options
  for (const [name, hook] of Object.entries({ authenticate, authorize, onRefusal, log })) {
    checkOption(hook === undefined || typeof hook === 'function', `${name} must be a function`)
  }
  const choices = `authenticate, or allowAnonymous: 'loopback' for this machine only, or true for everyone who can reach it`
  checkOption(
    authenticate || allowAnonymous === true || allowAnonymous === 'loopback',
    `Say who may use the server: ${choices}`,
  )
  checkOption(!(authenticate && allowAnonymous), 'Set either authenticate or allowAnonymous, not both')
  const isLimited = rateLimit !== false && (authenticate || rateLimit)
  const rules = model === undefined ? undefined : compileModel(model)
  const limits = resolveLimits(options.limits as ServerOptions['limits'])
  const cache = withDefaults({ maxCachedStateBytes: defaultCachedStateBytes }, { maxCachedStateBytes })
  const config: Config = {
    rules,
    limits,
    projections: compileProjections(rules),
    consumers: readConsumers(options.consumers, rules, limits),
    ...withDefaults({ keepRefusalsMs: 30 * dayMs }, { keepRefusalsMs }),
    authenticate,
    authorize,
    allowOrigin: readOrigins(options.origins),
    loopbackOnly: allowAnonymous === 'loopback',
    rateLimiter: isLimited
      ? new RateLimiter(withDefaults({ requestsPerSecond: 200, burst: 1000 }, rateLimit), runtime)
      : undefined,
    onRefusal,
    log: createLog(log ?? printFrom('warn'), runtime),
    stateCache: new StateCache(cache.maxCachedStateBytes),
    metrics: new Metrics(),
    runtime,
  }
  warnOfIgnored(config.log, options, [...commonNames, ...ownNames])
  sendReportsTo(config.log, authenticate)
  return config
}
