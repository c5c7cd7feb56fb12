import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import type { LedgerEvent } from 'ledgerline'

export const cliPath = join(import.meta.dirname, '../../dist/cli.js')

export interface Service {
  /** The first URL that it printed. */
  readonly url: string
  readonly child: ChildProcess
  output(): string
  /** Gives its exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

/** Starts a program, and waits until it prints a URL. */
export async function startService(
  command: string,
  args: readonly string[],
  options: SpawnOptions = {},
): Promise<Service> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] })
  const exited = once(child, 'close')
  let printed = ''
  const output = (): string => stripVTControlCharacters(printed)
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer): void => {
      printed += chunk
      const found = /(http:\/\/[\w.]+:\d+)\D/.exec(output())?.[1]
      if (found) resolve(found)
    }
    child.stdout?.on('data', read)
    child.stderr?.on('data', read)
    exited.then(() => reject(new Error(`${command} ended before it listened:\n${output()}`)), reject)
  })
  const stop = async (signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> => {
    // A detached child leads a process group, and its own children must end with it.
    const isRunning = child.exitCode === null && child.signalCode === null
    if (isRunning) process.kill((options.detached ? -1 : 1) * (child.pid as number), signal)
    return (await exited)[0]
  }
  return { url, child, output, stop }
}

export function startSyncServer(dbFile: string, modelFile?: string, ...more: string[]): Promise<Service> {
  const flags = ['--port', '0', '--db', `sqlite:${dbFile}`, ...(modelFile ? ['--model', modelFile] : [])]
  return startService(process.execPath, [cliPath, 'serve', ...flags, ...more])
}

/** Every event of the default space, as any script would read it. */
export async function readServerLog(url: string): Promise<LedgerEvent[]> {
  let log: LedgerEvent[] = []
  for (let page = { more: true, cursor: '', events: [] }; page.more; log = log.concat(page.events)) {
    page = await (await fetch(`${url}/v1/spaces/default/pull?cursor=${page.cursor}`)).json()
  }
  return log
}

export async function pushTo(url: string, body: object): Promise<{ status: string; code?: string }[]> {
  const response = await fetch(`${url}/v1/spaces/default/push`, { method: 'POST', body: JSON.stringify(body) })
  return (await response.json()).results
}
