// Today's code opens what each release stored, and finishes its sync.
import { execFileSync } from 'node:child_process'
import { cliPath, readServerLog } from '../support/processes.ts'
import { type Build, type Release, releases, today } from './builds.ts'
import { browserDisk, type Device, type Disk, sqliteDisk } from './devices.ts'
import {
  earlyOutcomes,
  expectConsumerCaughtUp,
  expectStoryEnded,
  expectStoryStopped,
  lateOutcomes,
  sync,
} from './expectations.ts'
import { expect, test } from './fixtures.ts'
import { nameOf, type Pair, pairs, sqlitePair } from './pairs.ts'
import type { Scratch } from './scratch.ts'
import { databases, type Server } from './servers.ts'

const cli = (args: string[], input?: Buffer): string =>
  execFileSync(process.execPath, [cliPath, ...args], { input, encoding: 'utf8', stdio: 'pipe' })

async function serve(scratch: Scratch, release: Release, pair: Pair, build: Build = today): Promise<Server> {
  return (await databases[pair.server](scratch, release.readStore(`${nameOf(pair)}/server`))).serve(build)
}

async function finishStory(disk: Disk, server: Server, build: Build = today): Promise<Device> {
  const device = await disk.open(build, server.url)
  await expectStoryStopped(device, server)
  await sync(device)
  await expectStoryEnded(device, server)
  return device
}

/** It takes the events after its checkpoint, once each. The parked one is still there, and keeps its key. */
async function expectConsumerGoesOn(server: Server, checkpoint: number): Promise<void> {
  await expectConsumerCaughtUp(server, 1)
  const log = await readServerLog(server.url)
  const { sequence, eventId } = log.find(({ entityKey }) => entityKey === 'unlucky')
  const parked = await server.call<{ error: string }[]>('consumer.parked')
  expect(parked).toMatchObject([{ sequence, eventId, attempts: 1 }])
  await server.call('consumer.retryParked')
  await expectConsumerCaughtUp(server, 0)
  const { delivered } = await server.seen()
  expect(delivered.map((one) => one.sequence)).toEqual([...log.slice(checkpoint).map((one) => one.sequence), sequence])
  expect(`Failed under ${delivered.at(-1).key}`).toBe(parked[0].error)
}

/** Today's server is not strict, and would let this in if it had forgotten the refusal. */
async function expectRecordedAnswers(server: Server): Promise<void> {
  expect([
    await server.push('north', 'vault', 'vault', 'deposit', { amount: 1 }),
    await server.push('north', 'changed', 'changed', 'empty'),
    await server.push('north', 'changed', 'busy', 'empty'),
  ]).toMatchObject([{ status: 'refused', code: 'shut' }, { status: 'duplicate' }, { code: 'append-key-reused' }])
}

async function upgradeBoth(scratch: Scratch, release: Release, pair: Pair, disk: Disk): Promise<void> {
  const server = await serve(scratch, release, pair)
  const checkpoint = await server.call<number>('space.count')
  const device = await finishStory(disk, server)
  await expectConsumerGoesOn(server, checkpoint)
  await expectRecordedAnswers(server)

  await device('conflicts.retry', 'rejected', { amount: 20 })
  await sync(device)
  await device('close')
  const reopened = await disk.open(today, server.url)
  expect(await reopened('get', 'account', 'rejected')).toMatchObject({ state: { balance: 30 }, pending: 0 })
  expect(await reopened('status')).toMatchObject({ pending: 0, conflicts: 4 })
}

for (const release of releases()) {
  const deviceFiles = (pair: Pair) => release.readStore(`${nameOf(pair)}/device`)

  test.describe(`the stores of ${release.name}`, () => {
    for (const pair of pairs) {
      const title = `${nameOf(pair)} opens whole and finishes its sync`
      const storage = pair.device
      if (storage === 'sqlite')
        test(title, ({ scratch }) => upgradeBoth(scratch, release, pair, sqliteDisk(scratch, deviceFiles(pair))))
      else
        test(title, async ({ scratch, browser, origin }) => {
          const disk = await browserDisk(scratch, { browser, origin, storage }, deviceFiles(pair))
          await upgradeBoth(scratch, release, pair, disk)
        })
    }

    test('they hold handed-over appends, saved states, snapshots, projections and a parked event', () => {
      for (const pair of pairs) {
        const [device, server] = ['device', 'server'].map((side) =>
          Buffer.concat(Object.values(release.readStore(`${nameOf(pair)}/${side}`))).toString('latin1'),
        )
        const lacks = (text: string, marks: RegExp[]) => marks.filter((mark) => !mark.test(text))
        expect([
          ...lacks(device, [/onStale\\*":\\*"decide/, /\$states/, /\$projection/]),
          ...lacks(server, [/snapshot(\n|\\n)/, /paidOut/, /consumer(\n|\\n)/, /parked(\n|\\n)/]),
        ]).toEqual([])
      }
    })

    test('the device is upgraded before its server', async ({ scratch }) => {
      await finishStory(
        sqliteDisk(scratch, deviceFiles(sqlitePair)),
        await serve(scratch, release, sqlitePair, release),
      )
    })

    test('the server is upgraded before its device', async ({ scratch }) => {
      await finishStory(
        sqliteDisk(scratch, deviceFiles(sqlitePair)),
        await serve(scratch, release, sqlitePair),
        release,
      )
    })

    test("a server's export is imported, and the device goes on from its cursor", async ({ scratch }) => {
      const database = await databases.sqlite(scratch)
      const log = release.readStore('exports')['log.jsonl']
      cli(['import', '-', '--db', database.address], log)
      const lines = (text: string) =>
        text
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line))
      expect(lines(cli(['export', '--db', database.address]))).toMatchObject(lines(String(log)))
      const server = await database.serve(today)
      await finishStory(sqliteDisk(scratch, deviceFiles(sqlitePair)), server)
      await expectRecordedAnswers(server)
    })

    test('unsynced work is imported on a new device, and ends as it would have', async ({ scratch }) => {
      const server = await serve(scratch, release, sqlitePair)
      const device = await sqliteDisk(scratch).open(today, server.url)
      const unsynced = String(release.readStore('exports')['unsynced.json'])
      expect(await device('importUnsynced', unsynced)).toMatchObject({ pending: 9, conflicts: 3, known: 0 })
      await sync(device)
      const { rejected, asked, vault } = earlyOutcomes
      await expectStoryEnded(device, server, { rejected, asked, vault, ...lateOutcomes })
    })
  })
}
