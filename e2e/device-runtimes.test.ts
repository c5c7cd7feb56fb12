// A program with a SQLite ledger, on each runtime: killed while offline, then run again with a server.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { readServerLog, startSyncServer } from './support/processes.ts'

const program = join(import.meta.dirname, 'test/sqlite-device.ts')
const bin = (name) => join(import.meta.dirname, 'node_modules/.bin', name)

test.each([
  ['Node', process.execPath, []],
  ['Bun', bin('bun'), []],
  ['Deno', bin('deno'), ['run', '--allow-all', '--no-lock', '--no-config', '--node-modules-dir=manual']],
])('on %s, a saved write outlives its process, and only one process has the store', async (_, command, flags) => {
  const folder = mkdtempSync(join(tmpdir(), 'ledgerline-device-'))
  const server = await startSyncServer(join(folder, 'server.db'))
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const run = (...args) =>
    spawn(command, [...flags, program, folder, ...args], { env, stdio: ['pipe', 'pipe', 'inherit'] })
  const offline = run()
  const ended = once(offline, 'close')
  onTestFinished(async () => {
    offline.stdin.destroy()
    await server.stop()
    rmSync(folder, { recursive: true })
  })
  const { appendKey, pid } = JSON.parse(String(await once(offline.stdout, 'data')))
  expect(await text(run(server.url).stdout)).toBe('store-locked\n')
  process.kill(pid, 'SIGKILL')
  await ended

  expect(await text(run(server.url).stdout)).toBe('balance 20\n')
  expect(await readServerLog(server.url)).toMatchObject([{ appendKey }, { event: 'deposited' }])
})

test('the client loads where there is no page, and a worker that cannot be made is named', async () => {
  const { openStore } = await import('ledgerline/client')
  await expect(openStore({ worker: () => new Worker('ledger.js') })).rejects.toMatchObject({
    code: 'worker-failed',
    message: expect.stringContaining('Worker is not defined'),
  })
})
