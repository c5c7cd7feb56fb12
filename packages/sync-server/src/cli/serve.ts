import { quote } from '@ledgerline/shared'
import { jwt } from '../access/jwt.ts'
import { createSyncServer } from '../create-server.ts'
import { defaultAddress } from '../http/listening.ts'
import { isLoopback } from '../http/origins.ts'
import { addPage } from '../inspector/page.ts'
import { addStateRoute } from '../inspector/state-route.ts'
import { listen } from '../node/listen.ts'
import { logLevels, printFrom } from '../operation/log.ts'
import type { ServerOptions } from '../options.ts'
import { type CliCommand, usageError, type Values } from './flags.ts'
import { databaseFlags, loadModel, openDatabase } from './sources.ts'

const flags = {
  ...databaseFlags,
  port: { value: 'N', help: 'Port to listen on; 0 picks a free one (default 8787)' },
  host: { value: 'ADDRESS', help: 'Address to listen on (default 127.0.0.1)' },
  model: { value: 'FILE', help: 'A module that exports "model". With it, the server decides each command' },
  'jwt-secret': { value: 'SECRET', help: 'Require bearer tokens signed with this secret; prefer its variable' },
  'jwks-url': { value: 'URL', help: 'Require bearer tokens signed with one of these public keys' },
  'jwt-issuer': { value: 'ISS', help: 'The issuer that a token must have' },
  'jwt-audience': { value: 'AUD', help: 'The audience that a token must have' },
  'jwt-clock-skew': { value: 'N', help: "Seconds that this clock may be from the issuer's (default 5)" },
  'allow-anonymous': { help: 'Let everyone who reaches the server read and write, beyond loopback too' },
  origin: {
    value: 'URL',
    multiple: true,
    help: 'A web origin that may call the server; repeatable (default: loopback ones)',
  },
  'rate-limit': { value: 'N', help: 'Requests a second for each actor; 0 for no limit (default 200 with tokens)' },
  'no-socket-pushes': { help: 'Take pushes over HTTP alone, for a proxy that has rules about them' },
  metrics: { help: 'Serve Prometheus metrics at /metrics' },
  inspector: { help: 'Serve a read-only inspector at /inspector, under the same access rules' },
  'log-level': { value: 'LEVEL', help: 'info, warn or error; logs are JSON Lines on standard error (default warn)' },
} as const

const burstSeconds = 5
const maxClockSkewSeconds = 3600

function readNumber(flag: string, text: string, max: number): number {
  if (/^\d+$/.test(text) && Number(text) <= max) return Number(text)
  throw usageError(`--${flag} must be a number from 0 to ${max}, not ${quote(text)}.`)
}

function readAccess(
  values: Values<typeof flags>,
  host: string,
): Pick<ServerOptions, 'authenticate' | 'allowAnonymous'> {
  const { 'jwt-secret': secret, 'jwks-url': jwksUrl, 'jwt-issuer': issuer, 'jwt-audience': audience } = values
  const anonymous = values['allow-anonymous']
  if ([secret, jwksUrl, anonymous].filter(Boolean).length > 1) {
    throw usageError('Give only one of --jwt-secret, --jwks-url and --allow-anonymous.')
  }
  const skew = values['jwt-clock-skew']
  const clockSkewMs = skew === undefined ? undefined : readNumber('jwt-clock-skew', skew, maxClockSkewSeconds) * 1000
  if (secret) return { authenticate: jwt({ secret, issuer, audience, clockSkewMs }) }
  if (jwksUrl) return { authenticate: jwt({ jwksUrl, issuer, audience, clockSkewMs }) }
  if (skew) throw usageError('--jwt-clock-skew needs --jwt-secret or --jwks-url.')
  if (issuer || audience) throw usageError('--jwt-issuer and --jwt-audience need --jwt-secret or --jwks-url.')
  if (anonymous || isLoopback(host)) return { allowAnonymous: anonymous || 'loopback' }
  const risk = 'would let anyone who reaches it read and write every space'
  throw usageError(
    `Listening on ${quote(host)} ${risk}. Add --jwt-secret or --jwks-url, or --allow-anonymous if you mean that.`,
  )
}

function readOperation(values: Values<typeof flags>): Pick<ServerOptions, 'log' | 'rateLimit'> {
  const level = logLevels.find((known) => known === (values['log-level'] ?? 'warn'))
  if (!level) throw usageError(`--log-level must be one of ${logLevels.join(', ')}.`)
  const rate =
    values['rate-limit'] === undefined ? undefined : readNumber('rate-limit', values['rate-limit'], 1_000_000)
  const rateLimit = rate === undefined ? undefined : rate > 0 && { requestsPerSecond: rate, burst: rate * burstSeconds }
  return { log: printFrom(level), rateLimit }
}

/** A second signal gets the default handling, and so ends a shutdown that hangs. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop)
      resolve()
    }
    process.on('SIGINT', stop).on('SIGTERM', stop)
  })
}

export const serve: CliCommand<typeof flags> = {
  summary: 'Run a sync server.',
  example: 'ledgerline serve --db sqlite:app.db --model ./model.js',
  flags,
  lastFlagWins: true,
  async run(values) {
    const { host = defaultAddress.host, origin: origins, metrics } = values
    const port = readNumber('port', values.port ?? `${defaultAddress.port}`, 65_535)
    const options = { ...readAccess(values, host), ...readOperation(values), origins, metrics }
    const model = values.model === undefined ? undefined : await loadModel(values.model)
    const { storage, name } = await openDatabase(values)
    const server = createSyncServer({ ...options, storage, model })
    try {
      if (values.inspector) {
        await addPage(server)
        addStateRoute(server)
      }
      const stopped = stopSignal()
      const listening = await listen(server, { port, host, socketPushes: !values['no-socket-pushes'] })
      const traits = [
        name,
        model ? 'deciding with the model' : 'no model',
        options.authenticate ? 'tokens required' : 'anonymous',
      ]
      console.log(`Ledgerline is listening on ${listening.url} (${traits.join(', ')})`)
      if (values.inspector) console.log(`The inspector is at ${listening.url}/inspector`)
      await stopped
      await listening.close()
    } finally {
      await server.close()
    }
    console.log('Ledgerline has stopped.')
  },
}
