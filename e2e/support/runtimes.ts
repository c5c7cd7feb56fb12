import { join } from 'node:path'
import { freePort } from './postgres.ts'
import { type Service, startService } from './processes.ts'

const modules = join(import.meta.dirname, '../node_modules')

/** Without these the tools would call their makers. */
const quiet = {
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
}

const commands = {
  node: [process.execPath],
  bun: [join(modules, '.bin/bun')],
  deno: [join(modules, 'deno/deno'), 'run', '--no-lock', '--allow-net', '--allow-env', '--allow-read', '--allow-write'],
}

export function startOn(runtime: keyof typeof commands, entry: string, env: Record<string, string>): Promise<Service> {
  const [command = '', ...args] = commands[runtime]
  return startService(command, [...args, entry], { env: { ...process.env, ...quiet, PORT: '0', ...env } })
}

export interface WorkerSetup {
  /** A Wrangler configuration, and an entry file to use in place of its own. */
  readonly config: string
  readonly entry?: string
  /** Where the Durable Objects are kept. */
  readonly folder: string
  readonly port?: number
  readonly vars?: Record<string, string>
}

/** Local workerd, through Wrangler. */
export async function startWorker({ config, entry, folder, port, vars = {} }: WorkerSetup): Promise<Service> {
  const address = ['--ip', '127.0.0.1', '--port', `${port ?? (await freePort())}`, '--inspector-port', '0']
  const flags = [
    ...address,
    '--config',
    config,
    '--persist-to',
    folder,
    ...Object.entries(vars).flatMap((pair) => ['--var', pair.join(':')]),
  ]
  const args = [join(modules, 'wrangler/wrangler-dist/cli.js'), 'dev', ...(entry ? [entry] : []), ...flags]
  const env = { ...process.env, ...quiet, WRANGLER_LOG_PATH: folder, WRANGLER_REGISTRY_PATH: join(folder, 'registry') }
  return startService(process.execPath, args, { env, detached: true })
}

export const edgeConfig = join(import.meta.dirname, '../../examples/edge/wrangler.jsonc')
