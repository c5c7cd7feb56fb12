import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ensurePostgres } from './postgres-programs.ts'

/** Postgres will not run as root, so root runs it as nobody. */
const user = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** A real Postgres, with its data in a folder of its own. */
export class Postgres {
  url = ''
  readonly #programs = ensurePostgres()
  readonly #folder = mkdtempSync(join(tmpdir(), 'ledgerline-postgres-'))
  #child: ChildProcess | undefined

  constructor() {
    chmodSync(this.#folder, 0o777)
    const flags = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync']
    execFileSync(join(this.#programs, 'initdb'), ['data', ...flags], { ...user, cwd: this.#folder })
  }

  /** On the same port each time. */
  async start(): Promise<this> {
    this.url ||= `postgres://postgres@127.0.0.1:${await freePort()}/postgres`
    const flags = ['-D', 'data', '-h', '127.0.0.1', '-p', new URL(this.url).port, '-k', '']
    const child = spawn(join(this.#programs, 'postgres'), flags, {
      ...user,
      cwd: this.#folder,
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    this.#child = child
    let log = ''
    await new Promise((resolve, reject) => {
      child.stderr.on('data', (chunk) => {
        log = (log + chunk).slice(-4000)
        if (log.includes('ready to accept connections')) resolve(undefined)
      })
      child.on('error', reject).on('exit', () => reject(new Error(`Postgres did not start:\n${log}`)))
    })
    return this
  }

  /** Stops it with no checkpoint, so that the next start recovers as after a crash. */
  async crash(): Promise<void> {
    const child = this.#child
    this.#child = undefined
    if (child?.kill('SIGQUIT')) await once(child, 'exit')
  }

  async close(): Promise<void> {
    await this.crash()
    rmSync(this.#folder, { recursive: true, force: true })
  }
}
