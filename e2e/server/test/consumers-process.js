// Runs the consumers of one space to its head, and prints what they did.
import { writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { sqlite } from 'ledgerline/node'
import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import { bindingConsumer, deadlyConsumers, fill, report } from './consumers.js'

const [db, space, minutesLater = 0] = process.argv.slice(2)
// Spares the test the wait for a dead process's lease.
const { now } = Date
Date.now = () => now() + minutesLater * 60_000

const print = (line) => writeSync(1, `${line}\n`)
const isPostgres = db.startsWith('postgres:')
const server = createSyncServer({
  storage: isPostgres ? postgres({ url: db }) : sqlite(db),
  allowAnonymous: true,
  log() {},
  consumers: {
    ...deadlyConsumers(print, () => process.kill(process.pid, 'SIGKILL')),
    binding: bindingConsumer(isPostgres),
  },
})
await fill(server, space)
while (!(await report(server, space))) await sleep(20)
print(JSON.stringify(await report(server, space)))
await server.close()
