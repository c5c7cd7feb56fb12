import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import * as compare from './compare/command.ts'
import * as growth from './growth/command.ts'
import { describeFlags, type Flag, readFlags, UsageError, type Values } from './harness/flags.ts'
import { interrupt } from './harness/scope.ts'
import * as server from './server/command.ts'

interface Command<Flags extends Record<string, Flag>> {
  readonly flags: Flags
  run(values: Values<Flags>): Promise<void>
}

function inPeers(what: string, command: string, ...args: string[]): void {
  const { status } = spawnSync(command, args, { cwd: join(import.meta.dirname, 'peers'), stdio: ['ignore', 2, 2] })
  if (status !== 0) throw new UsageError(`Could not ${what}.`)
}

async function start<Flags extends Record<string, Flag>>(
  { flags, run }: Command<Flags>,
  args: string[],
): Promise<void> {
  if (args.includes('--help'))
    return console.log(`npm run bench -- [${Object.keys(commands).join('|')}] [flags]\n\n${describeFlags(flags)}`)
  const values = readFlags(flags, args)
  const install = ['--dir', 'bench/peers', 'install', '--frozen-lockfile', '--loglevel', 'error']
  inPeers('install the peers', 'npm', '--prefix', '../..', 'run', '-s', 'pnpm', '--', ...install)
  inPeers('type-check the adapters', '../../node_modules/.bin/tsc')
  await run(values)
}

const commands: Record<string, (args: string[]) => Promise<void>> = {
  compare: (args) => start(compare, args),
  growth: (args) => start(growth, args),
  server: (args) => start(server, args),
}

for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, interrupt)

const given = process.argv.slice(2)
const [name = '', ...args] = given[0]?.startsWith('-') === false ? given : ['compare', ...given]
try {
  if (!Object.hasOwn(commands, name))
    throw new UsageError(`"${name}" is not one of ${Object.keys(commands).join(', ')}.`)
  await commands[name]?.(args)
} catch (thrown) {
  console.error(thrown instanceof UsageError ? thrown.message : thrown)
  process.exitCode = 1
}
process.exit()
