// Delivery keys across an upgrade from the real first release, and across a restore to one of its backups.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { expect, onTestFinished, test } from 'vitest'
import { deliveryId } from '../../packages/sync-server/test/delivery-id.ts'
import { Release } from '../released/builds.ts'
import { note, temporaryFolder } from './test/caller.ts'

const folder = temporaryFolder()
const released = join(new Release('0.1.0-6442a57').project(), 'node_modules/ledgerline/dist')
const today = join(import.meta.dirname, '../../dist')

/** `keys` has the newest key of each event, by its data. */
async function start(dist, file, failing = []) {
  const [{ createSyncServer }, { sqlite }] = await Promise.all(
    ['server.js', 'node.js'].map((name) => import(join(dist, name))),
  )
  const keys = {}
  const handle = ({ data }, { key }) => {
    keys[data] = key.split(':')[1]
    if (failing.includes(data)) throw new Error('no')
  }
  const consumers = {
    retrying: { handle, retryDelayMs: 50, maxAttempts: 1000, spaces: (space) => space === 'retrying' },
    parking: { handle, maxAttempts: 1, spaces: (space) => space !== 'retrying' },
  }
  const server = createSyncServer({ storage: sqlite(join(folder, file)), allowAnonymous: true, log() {}, consumers })
  onTestFinished(() => server.close())
  /** Gives the new event's ID. Its append key is its data. */
  const write = async (space, data) => {
    const body = JSON.stringify({ appends: [{ ...note(data, null, data), appendKey: data }] })
    const response = await server.request(`/v1/spaces/${space}/push`, { method: 'POST', body })
    return (await response.json()).results[0].eventIds[0]
  }
  return { server, keys, write }
}

function appendInSql(file, data) {
  const database = new DatabaseSync(join(folder, file), { timeout: 5000 })
  const sql = `INSERT INTO append_event (space, entity, entity_key, event, data, append_key)
    VALUES ('sql', 'note', ?1, 'written', json_quote(?1), ?1)`
  database.prepare(sql).run(data)
  const { id } = database.prepare('SELECT event_id AS id FROM ledger WHERE append_key = ?').get(data)
  database.close()
  return id
}

test('what the first release committed keeps its keys, and a later append keeps its own through a restore', async () => {
  const old = await start(released, 'live.db', ['retried', 'parked'])
  const before = {
    retried: await old.write('retrying', 'retried'),
    parked: await old.write('parking', 'parked'),
    replayed: await old.write('replaying', 'replayed'),
    oldSql: appendInSql('live.db', 'oldSql'),
  }
  await expect.poll(() => old.keys).toEqual(before)
  await expect.poll(() => old.server.space('parking').consumer('parking').parked()).toHaveLength(1)
  await old.server.close()
  copyFileSync(join(folder, 'live.db'), join(folder, 'backup.db'))

  const later = { later: deliveryId('replaying', 'later', 0), newSql: deliveryId('sql', 'newSql', 0) }
  for (const file of ['live.db', 'backup.db']) {
    const { server, keys, write } = await start(today, file)
    await write('replaying', 'later')
    appendInSql(file, 'newSql')
    await server.space('parking').consumer('parking').retryParked()
    for (const space of ['replaying', 'sql']) await server.space(space).consumer('parking').reset()
    await expect.poll(() => keys).toEqual({ ...before, ...later })
  }
})
