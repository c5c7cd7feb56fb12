// Compiled and never run: the testing kit takes its types from the model.
import { test as base } from '@playwright/test'
import { withLedgerline } from 'ledgerline/playwright'
import { scenario } from 'ledgerline/testing'
import { model } from './model.ts'

const claim = scenario(model).when('ticket', 'a', 'claim')
const take = scenario(model).when('takePart', { ticket: 'a', part: 'b', quantity: 1 })
await take.thenEvents([{ entity: 'part', entityKey: 'b', event: 'taken', data: { quantity: 1 } }])
// @ts-expect-error: an event of another entity
scenario(model).given('part', 'a', [{ event: 'claimed' }])
// @ts-expect-error: the wrong input
scenario(model).when('ticket', 'a', 'comment', { text: 1 })
// @ts-expect-error: no command has run
scenario(model).thenEvents([])
// @ts-expect-error: no such event
claim.thenEvents([{ event: 'claimd' }])
// @ts-expect-error: whose event it is must be said
take.thenEvents([{ event: 'taken', data: { quantity: 1 } }])
// @ts-expect-error: no such property
claim.thenEvents([]).thenState('ticket', 'a', { stock: 1 })

const withOwnFixture = base.extend<{ greeting: string }>({ greeting: 'hello' })
const test = withLedgerline(withOwnFixture, { model })
test.use({ serverOptions: { model: undefined } })
test('types', async ({ devices, greeting }) => {
  const device = await devices.open(greeting)
  ;(await device.store({ space: 's' }).get('part', 'a')).state.stock satisfies number
  // @ts-expect-error: the wrong type of property
  await device.expectState('part', 'a', { stock: 'none' })
  // @ts-expect-error: no such command
  await device.store({ space: 's' }).execute('part', 'a', 'claim')
  // @ts-expect-error: no such part of a conflict
  await device.expectInbox([{ why: 'stale' }])
})
