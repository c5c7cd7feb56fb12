// One device, because PGlite is slow to start. The rival writes on the server.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { withLedgerline } from 'ledgerline/playwright'
import { model } from '../examples/bank-account/model.ts'
import { pushTo } from './support/processes.ts'
import { expectUsable, withExample } from './test/example-apps.ts'

const test = withLedgerline(withExample(base, 'bank-account'), { model })

test('a transfer made offline is pending in the statement, loses to a withdrawal, and is retried', async ({
  example,
  devices,
  syncServer,
}) => {
  const { url } = await example.start({ DATABASE_FILE: join(example.data, 'bank.db') })
  const phone = await devices.open('phone', { url })
  const { page } = phone
  const [status, inbox] = [page.getByRole('status'), page.getByRole('region', { name: 'Inbox' })]
  const lines = page.locator('tbody tr')
  const pay = async (button, amount) => {
    await page.getByLabel('Amount in euros').fill(amount)
    await page.getByRole('button', { name: button }).click()
  }

  await expect(status).toHaveText('Synced', { timeout: 120_000 })
  await expectUsable(page, 'empty')
  await pay('Deposit', '100.10')
  await pay('Withdraw', '200')
  await expect(page.getByRole('alert')).toHaveText('The account holds only €100.10.')
  await devices.converge()

  await page.getByLabel('Work offline').check()
  await pay('Transfer to Savings', '80')
  await expect(status).toHaveText('Offline, 1 pending')
  await expect(lines).toHaveText([/To Savings Pending\s+−€80.00\s+€20.10/, /Deposit .*\d{4}.*\s+\+€100.10\s+€100.10/])
  await page.getByText('The live SQL').click()
  await expectUsable(page, 'pending')

  await syncServer.space().execute('account', 'Everyday', 'withdraw', { amount: 5000 })
  await page.getByLabel('Work offline').uncheck()
  await phone.expectInbox(['no-funds'])
  await expect(inbox).toContainText('Transfer €80.00 from Everyday to Savings The account holds only €50.10.')
  await expect(lines).toHaveText([/Withdrawal .*\s+−€50.00\s+€50.10/, /Deposit/])
  await expect(page.locator('.balance')).toHaveText(['€50.10', '€0.00'])
  await expectUsable(page, 'inbox')

  await phone.goOffline()
  await pay('Deposit', '29.90')
  await inbox.getByRole('button', { name: 'Retry' }).click()
  await expect(status).toHaveText('Offline, 2 pending')
  await phone.goOnline()
  await devices.converge()
  await page.getByRole('radio', { name: 'Savings' }).check()
  await expect(lines).toHaveText([/From Everyday .*\d{4}.*\s+\+€80.00\s+€80.00/])
  await expect(page.locator('.balance')).toHaveText(['€0.00', '€80.00'])
  await expect(inbox.getByRole('listitem')).toHaveCount(0)
  expect((await syncServer.space().get('account', 'Savings')).state.balance).toBe(8000)

  // The fixtures gave the page a server of their own. The example's is empty, and must judge the README's request.
  const request = /-d '(.*)'/.exec(readFileSync(join(example.root, 'README.md'), 'utf8'))[1]
  expect(await pushTo(`${url}/sync`, JSON.parse(request))).toMatchObject([{ code: 'no-funds' }])
})
