// A release opens a device's store that today's code has written.
import type { Outcome } from 'ledgerline/client'
import { readServerLog } from '../support/processes.ts'
import { releases, today } from './builds.ts'
import { type Device, sqliteDisk } from './devices.ts'
import { expectStoryEnded, expectStoryStopped, sync } from './expectations.ts'
import { expect, test } from './fixtures.ts'
import { catchPush, startRelay } from './relay.ts'
import { databases } from './servers.ts'
import { playStory } from './story.ts'

const deposit = (device: Device, appendKey: string): Promise<unknown> =>
  device('execute', 'account', appendKey, 'deposit', { amount: 1 }, { appendKey })

for (const release of releases()) {
  test(`${release.name} finishes what today's code has stored`, async ({ scratch }) => {
    const server = await (await databases.sqlite(scratch)).serve(today, { isStrict: true })
    const relay = await startRelay(scratch, server.url)
    const disk = sqliteDisk(scratch)
    const current = await disk.open(today, relay.url)
    await playStory(current, relay, server)
    await current('close')

    const old = await disk.open(release, server.url)
    await expectStoryStopped(old, server)
    await sync(old)
    await expectStoryEnded(old, server)
  })

  test(`${release.name} ends each cancelled or adopted append as the log says`, async ({ scratch }) => {
    const server = await (await databases.sqlite(scratch)).serve(today)
    const relay = await startRelay(scratch, server.url)
    const guest = await sqliteDisk(scratch).open(today, relay.url, 'guest')
    await deposit(guest, 'adopted')
    const disk = sqliteDisk(scratch)
    const current = await disk.open(today, relay.url)
    await deposit(current, 'cancelled')
    await current('cancel', 'cancelled')
    await deposit(current, 'cancelling')
    const [push] = await Promise.all([catchPush(relay), current('resume')])
    await current('pause')
    // It waits for the server, and so fails when the store closes.
    current('cancel', 'cancelling').catch(() => {})
    await expect.poll(() => current('pending')).toMatchObject([{ cancelling: true }])
    await current('importUnsynced', await guest('exportUnsynced'), { adopt: true })
    await current('close')

    const old = await disk.open(release, server.url)
    await sync(old)
    await server.deliver(push)
    const logged = (await readServerLog(server.url)).map(({ appendKey }) => appendKey)
    expect(await old('outcome', 'cancelled')).toMatchObject({ status: 'conflict', reason: { code: 'cancelled' } })
    expect(await old('outcome', 'adopted')).toMatchObject({ status: expect.stringMatching(/^(confirmed|changed)$/) })
    // A release that cannot cancel may carry the append out after all.
    const { status } = await old<Outcome>('outcome', 'cancelling')
    expect(logged.sort()).toEqual(status === 'conflict' ? ['adopted'] : ['adopted', 'cancelling'])
  })
}
