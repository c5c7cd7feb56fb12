// A tab of a release beside a tab of today's code, as just after a deployment.
import { releases, today } from './builds.ts'
import { browserDisk } from './devices.ts'
import { expect, test } from './fixtures.ts'

for (const release of releases()) {
  test(`today's tab takes the store and its pending work from a tab of ${release.name}, which is told to reload`, async ({
    scratch,
    browser,
    origin,
  }) => {
    const disk = await browserDisk(scratch, { browser, origin, storage: 'indexed-db' })
    const deposit = (tab, amount) => tab('execute', 'account', 'joint', 'deposit', { amount })
    const old = await disk.open(release, origin)
    await deposit(old, 1)
    const current = await disk.open(today, origin)
    await deposit(current, 2)
    await expect(deposit(old, 4)).rejects.toThrow('Reload this tab')
    await expect(deposit(await disk.open(release, origin), 8)).rejects.toThrow('Reload this tab')
    expect(await current('get', 'account', 'joint')).toMatchObject({ state: { balance: 3 }, pending: 2 })
  })
}
