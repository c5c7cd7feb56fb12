// Measures one space on each store, with the model deciding. Run it on a quiet machine.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Postgres } from '../support/postgres.ts'
import { cliPath, type Service, startService } from '../support/processes.ts'
import { edgeConfig, startWorker } from '../support/runtimes.ts'
import { appendRate, delivery } from './workloads.ts'

const folder = mkdtempSync(join(tmpdir(), 'ledgerline-load-'))
const model = join(import.meta.dirname, '../../packages/shared/test/bank.ts')
const serve = (db: string): Promise<Service> =>
  startService(process.execPath, [cliPath, 'serve', '--port', '0', '--db', db, '--model', model])

async function measure(
  start: () => Promise<Service>,
  sharesDatabase: boolean,
): Promise<Record<string, number | string>> {
  const servers = [await start()]
  try {
    const url = servers[0]?.url as string
    await appendRate(url, { writers: 4, pushes: 400, appendsPerPush: 10 })
    const figures = {
      '1 writer': await appendRate(url, { writers: 1, pushes: 1000, appendsPerPush: 1 }),
      '64 writers': await appendRate(url, { writers: 64, pushes: 5000, appendsPerPush: 1 }),
      'batches of 1,000': await appendRate(url, { writers: 1, pushes: 30, appendsPerPush: 1000 }),
      'delivery p50 / p99': Object.values(await delivery(url, url, 200)).join(' / '),
    }
    if (!sharesDatabase) return figures
    servers.push(await start())
    return {
      ...figures,
      'to another process': Object.values(await delivery(url, servers[1]?.url as string, 100)).join(' / '),
    }
  } finally {
    await Promise.all(servers.map((server) => server.stop('SIGKILL')))
  }
}

const database = new Postgres()
try {
  const SQLite = await measure(() => serve(`sqlite:${join(folder, 'load.db')}`), true)
  const entry = join(import.meta.dirname, '../server/test/load.entry.ts')
  const workerd = await measure(() => startWorker({ config: edgeConfig, entry, folder }), false)
  await database.start()
  console.log('Rates are appends a second; times are milliseconds.')
  console.table({ SQLite, Postgres: await measure(() => serve(database.url), true), 'Durable Object': workerd })
} finally {
  await database.close()
  rmSync(folder, { recursive: true, force: true })
}
