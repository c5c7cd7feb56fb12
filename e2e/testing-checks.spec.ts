// The checks of `ledgerline/playwright` fail when they should.
import { expect, openStoreIn, test } from './support/bank-devices.ts'

const soon = { timeout: 500 }
const failureOf = (promise) =>
  promise.then(
    () => 'no failure',
    ({ message }) => message,
  )
/** It tries again, because on a busy machine a short time-out can end before the page's first answer. */
const expectFailure = (action, message) => expect.poll(() => failureOf(action())).toMatch(message)

test('a failed store keeps its device from converging, until the app opens it again', async ({ north, devices }) => {
  const broken = { user: 'north', space: 'other', sync: { url: 'ftp://127.0.0.1' } }
  await openStoreIn(north.page, broken).catch(() => {})
  await expectFailure(() => devices.converge(undefined, soon), /north \(user "north", space "other"\) has failed.*http/)
  await openStoreIn(north.page, { user: 'north', space: 'other' })
  await devices.converge()
})

test('so does a store that fails while it is open, and not one that the app has closed', async ({ north, devices }) => {
  const tab = await north.newTab()
  await openStoreIn(tab, { user: 'north', appVersion: 2 })
  await expectFailure(() => devices.converge(undefined, soon), /has failed. reload-needed/)
  await north.page.reload()
  await openStoreIn(north.page, { user: 'north', space: 'other' })
  await north.page.evaluate(() => store.close())
  await devices.converge()
})

test('so does a tab that cannot be asked', async ({ north, devices }) => {
  const tab = await north.newTab()
  await openStoreIn(tab, { user: 'north', space: 'other' })
  const session = await north.context.newCDPSession(tab)
  session.send('Page.crash').catch(() => {})
  await tab.waitForEvent('crash')
  await expectFailure(() => devices.converge(undefined, soon), /north has a tab that does not answer/)
  await tab.close()
  await devices.converge()
})

test('an object is not matched by null or a number, and a misspelt choice of store is refused', async ({ north }) => {
  await expectFailure(() => north.expectStatus({ lastError: {} }, soon), /lastError: expected {}, got null/)
  await expectFailure(() => north.expectState('account', 'a', { balance: {} }, soon), /expected {}, got 100/)
  expect(() => north.store({ spaec: 'other' })).toThrow('and not "spaec"')
  expect(() => north.store('other')).toThrow('store takes an object')
})

test('pending appends are listed and cancelled', async ({ north }) => {
  await north.goOffline()
  await north.expectStatus({ connection: 'offline' })
  const appendKey = await north.run('withdraw', { amount: 1 })
  expect(await north.pending()).toMatchObject([{ appendKey }])
  const [outcome] = await Promise.all([north.cancel(appendKey), north.goOnline()])
  expect(outcome).toMatchObject({ status: 'conflict', reason: { code: 'cancelled' } })
})
