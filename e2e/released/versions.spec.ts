// A release and today's code at work together, as during a deployment.
import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { readServerLog } from '../support/processes.ts'
import { releases, today } from './builds.ts'
import { type Device, sqliteDisk } from './devices.ts'
import { expectConsumerCaughtUp, expectStoryEnded, expectStoryStopped, sync } from './expectations.ts'
import { expect, test } from './fixtures.ts'
import { catchPush, startRelay } from './relay.ts'
import { databases } from './servers.ts'
import { playStory } from './story.ts'

const run = (device: Device, appendKey: string, command: string, amount: number): Promise<unknown> =>
  device('execute', 'account', 'joint', command, { amount }, { appendKey })
const expectOutcome = (device: Device, appendKey: string, outcome: Record<string, unknown>): Promise<void> =>
  expect.poll(() => device('outcome', appendKey)).toMatchObject(outcome)
const expectBalance = (device: Device, balance: number): Promise<void> =>
  expect.poll(() => device('get', 'account', 'joint')).toMatchObject({ state: { balance }, pending: 0 })

async function schemaVersion(address: string): Promise<number> {
  const query = 'SELECT count(*) AS steps FROM ledger_schema'
  if (address.startsWith('sqlite:')) {
    const db = new DatabaseSync(address.slice('sqlite:'.length), { readOnly: true, timeout: 5000 })
    const { steps } = db.prepare(query).get()
    db.close()
    return Number(steps)
  }
  const client = new pg.Client(address)
  await client.connect()
  return Number((await client.query(query).finally(() => client.end())).rows[0].steps)
}

for (const release of releases()) {
  for (const [deviceBuild, serverBuild] of [
    [release, today],
    [today, release],
  ]) {
    test.describe(`a device of ${deviceBuild.name} and a server of ${serverBuild.name}`, () => {
      test('over HTTP, every kind of append ends as it should', async ({ scratch }) => {
        const server = await (await databases.sqlite(scratch)).serve(serverBuild, { isStrict: true })
        const relay = await startRelay(scratch, server.url)
        const device = await sqliteDisk(scratch).open(deviceBuild, relay.url)
        await playStory(device, relay, server)
        await expectStoryStopped(device, server)
        await sync(device)
        await expectStoryEnded(device, server)
      })

      test('over the socket, events arrive, pushes commit and a rule holds', async ({ scratch }) => {
        const server = await (await databases.sqlite(scratch)).serve(serverBuild, { isStrict: true, takesTokens: true })
        const north = await sqliteDisk(scratch).open(deviceBuild, server.url)
        const south = await sqliteDisk(scratch).open(serverBuild, server.url, 'south')
        for (const device of [north, south]) {
          await sync(device)
          await expect.poll(() => device('status')).toMatchObject({ live: 'websocket' })
        }
        await run(south, 'fund', 'deposit', 100)
        await expectBalance(north, 100)

        const { httpPushes } = await server.seen()
        await run(north, 'first', 'withdraw', 10)
        await expectOutcome(north, 'first', { status: 'confirmed', sequence: 2 })
        await north('execute', 'account', 'vault', 'deposit', { amount: 1 }, { appendKey: 'refused' })
        await expectOutcome(north, 'refused', { status: 'conflict', reason: { code: 'shut' } })
        // On a busy machine a late answer sends a push over HTTP as well, so only one must have done without.
        expect((await server.seen()).httpPushes - httpPushes).toBeLessThan(2)
        await expectBalance(south, 90)

        await Promise.all([run(north, 'north', 'withdraw', 60), run(south, 'south', 'withdraw', 60)])
        for (const device of [north, south]) await expectBalance(device, 30)
        const log = await readServerLog(server.url)
        expect(log).toHaveLength(3)
        const winner = log[2].appendKey
        for (const [name, device] of Object.entries({ north, south })) {
          const lost = { status: 'conflict', reason: { code: 'no-funds' } }
          await expectOutcome(device, name, name === winner ? { status: 'confirmed' } : lost)
        }
      })
    })
  }

  for (const command of ['withdraw', 'deposit']) {
    test(`today's device cancels a sent ${command} on a server of ${release.name}`, async ({ scratch }) => {
      const server = await (await databases.sqlite(scratch)).serve(release)
      await server.push('south', 'fund', 'joint', 'deposit', { amount: 100 })
      const relay = await startRelay(scratch, server.url)
      const device = await sqliteDisk(scratch).open(today, relay.url)
      const sendAndCancel = async (appendKey: string, arrives: boolean) => {
        await sync(device)
        const caught = catchPush(relay)
        await run(device, appendKey, command, 10)
        const push = await caught
        await device('pause')
        if (arrives) await server.deliver(push)
        const [outcome] = await Promise.all([device('cancel', appendKey), device('resume')])
        return [outcome, ...(await server.deliver(push))]
      }
      expect(await sendAndCancel('in-time', false)).toMatchObject([
        { status: 'conflict', reason: { code: 'cancelled' } },
        { status: 'refused' },
      ])
      expect(await sendAndCancel('too-late', true)).toMatchObject([{ status: 'confirmed' }, { status: 'duplicate' }])
      expect((await readServerLog(server.url)).map(({ appendKey }) => appendKey)).toEqual(['fund', 'too-late'])
    })
  }

  for (const kind of ['sqlite', 'postgres'] as const) {
    test(`a server of ${release.name} goes on beside today's, on one ${kind} database`, async ({ scratch }) => {
      const database = await databases[kind](scratch)
      const old = await database.serve(release)
      await old.push('south', 'fund', 'joint', 'deposit', { amount: 100 })
      const releasedSchema = await schemaVersion(database.address)
      const current = await database.serve(today)

      for (const [name, one, other] of [
        ['old', old, current],
        ['current', current, old],
      ] as const) {
        const withdraw = (server: typeof old) => server.push('north', name, 'joint', 'withdraw', { amount: 150 })
        const deposit = (server: typeof old) => server.push('north', `${name}-in`, 'joint', 'deposit', { amount: 100 })
        const results = [await withdraw(one), await deposit(one), await deposit(other), await withdraw(other)]
        expect(results.map(({ status }) => status)).toEqual(['refused', 'committed', 'duplicate', 'refused'])
        await other.push('south', `${name}-out`, 'joint', 'withdraw', { amount: 100 })
      }
      const race = Array.from({ length: 10 }, (_, at) =>
        (at % 2 ? old : current).push('north', `race-${at}`, 'joint', 'withdraw', { amount: 30 }),
      )
      expect((await Promise.all(race)).filter(({ status }) => status === 'committed')).toHaveLength(3)
      for (const server of [old, current]) {
        expect(await server.call('space.get', 'account', 'joint')).toMatchObject({ state: { balance: 10 }, version: 8 })
        await expect
          .poll(() => server.call('space.rows', 'flows'))
          .toMatchObject([
            { key: 'north', value: { paidIn: 200, paidOut: 90 } },
            { key: 'south', value: { paidIn: 100, paidOut: 200 } },
          ])
      }
      await expectConsumerCaughtUp(current, 0)
      const delivered = [...(await old.seen()).delivered, ...(await current.seen()).delivered]
      expect(delivered.map(({ sequence }) => sequence).sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8])

      // A release that is started on a later schema must say so, and not guess.
      const restarted = database.serve(release)
      if ((await schemaVersion(database.address)) > releasedSchema)
        await expect(restarted).rejects.toThrow('newer-format')
      else expect(await (await restarted).call('space.count')).toBe(8)
    })
  }
}
