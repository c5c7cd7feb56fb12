// The real build and server, in two browser profiles. The server's rules have their own tests beside its source.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test as base, expect } from '@playwright/test'
import { expectUsable, withExample } from './test/example-apps.ts'

const test = withExample(base, 'user-management')

const click = (within, name) => within.getByRole('button', { name, exact: true }).click()
const region = (page, name) => page.getByRole('region', { name })
const member = (page, name) => page.getByRole('listitem', { name })
const expectStatus = (page, text) => expect(page.getByRole('status')).toContainText(text)
const tokenIn = (page) => page.evaluate(() => JSON.parse(Object.values(localStorage)[0]).token)
const storesIn = (page) => page.evaluate(async () => (await indexedDB.databases()).length)

async function signIn(page, name, password) {
  await page.getByLabel('Name').fill(name)
  await page.getByLabel('Password').fill(password)
  await click(page, 'Sign in')
}

async function choosePassword(page, password) {
  for (const label of ['New password', 'Repeat it']) await page.getByLabel(label).fill(password)
  await click(page, 'Save and sign in')
  await expectStatus(page, 'Synced')
}

async function post(page, text) {
  await page.getByLabel('New notice').fill(text)
  await click(page, 'Post')
  await expect(region(page, 'Notice')).toContainText(text)
}

test('an admin who lost the role finds an offline edit in the inbox, after signing out and in', async ({
  example,
  page: office,
  browser,
}) => {
  const server = await example.start({ DATA_FOLDER: example.data })
  const [, firstPassword] = /Sign in as manager with this one-time password: (\w+)/.exec(server.output())
  const passwords = { manager: 'the manager’s own password', deputy: 'the deputy’s own password' }
  const secrets = [firstPassword, ...Object.values(passwords)]
  const field = await (await browser.newContext()).newPage()
  const edit = '<img src=x> Closed on Friday'
  for (const page of [office, field]) await page.goto(server.url)

  await test.step('the first admin replaces the printed password', async () => {
    await signIn(office, 'manager', firstPassword)
    await expect(office.getByRole('heading')).toHaveText('Choose a password')
    await expectUsable(office, 'new-password')
    await choosePassword(office, passwords.manager)
    await signIn(field, 'manager', firstPassword)
    await expect(field.getByRole('alert')).toHaveText('The name or the password is wrong.')
    await expectUsable(field, 'sign-in')
    await click(member(office, 'manager'), 'Make viewer')
    await expect(office.getByRole('alert')).toContainText('manager is the last admin')
  })

  await test.step('a new member is a viewer until promoted', async () => {
    await post(office, 'Stocktaking starts on Monday.')
    await office.getByLabel('New member').fill('deputy')
    await click(office, 'Add as viewer')
    await expect(member(office, 'deputy')).toBeVisible()
    await expectStatus(office, 'Synced')
    office.once('dialog', (question) => question.accept())
    await click(member(office, 'deputy'), 'Issue password')
    secrets.push(await office.getByRole('dialog').getByRole('code').textContent())
    await expectUsable(office, 'issued')
    await click(office, 'Done')

    await signIn(field, 'deputy', secrets.at(-1))
    await choosePassword(field, passwords.deputy)
    await expect(field.getByRole('button')).toHaveText(['Sign out'])
    await click(member(office, 'deputy'), 'Make admin')
    await expect(field.getByLabel('New notice')).toBeVisible()
  })

  await test.step('signing out keeps pending work, and ends the session in every tab', async () => {
    await field.getByLabel('Work offline').check()
    await post(field, edit)
    await expectStatus(field, 'Offline, 1 pending')
    await expectUsable(field, 'admin')
    const tab = await field.context().newPage()
    await tab.goto(server.url)
    await expect(region(tab, 'Notice')).toContainText(edit)
    secrets.push(await tokenIn(field))
    await click(field, 'Sign out')
    await expectStatus(field, 'Your unsent changes and your inbox stay')
    await expect(tab.getByRole('heading')).toHaveText('Sign in')
    await tab.close()
  })

  await test.step('the next user of that browser neither sees nor sends it', async () => {
    const storesOfDeputy = await storesIn(field)
    await signIn(field, 'manager', passwords.manager)
    await expectStatus(field, 'Synced')
    await expect(region(field, 'Notice')).toContainText('Stocktaking')
    expect(await field.content()).not.toContain('Friday')
    expect(await storesIn(field)).toBeGreaterThan(storesOfDeputy)
    await click(field, 'Sign out')
    await expectStatus(field, 'deleted from this browser')
    expect(await storesIn(field)).toBe(storesOfDeputy)
  })

  await test.step('the server refuses it, and its author learns why', async () => {
    await click(member(office, 'deputy'), 'Make viewer')
    await expect(member(office, 'deputy')).toContainText('Make admin')
    await expectStatus(office, 'Synced')
    await signIn(field, 'deputy', passwords.deputy)
    await expect(region(field, 'Inbox')).toContainText(`Post “${edit}”`)
    await expect(region(field, 'Inbox')).toContainText('Only admins can make changes, and you are not an admin now.')
    await expect(region(field, 'Notice')).toContainText('Stocktaking')
    await expectUsable(field, 'refused')
    await click(field, 'Dismiss')
    await expect(region(field, 'Inbox').getByRole('listitem')).toHaveCount(0)
  })

  await test.step('the log holds no credential, and no file holds a plain one', async () => {
    secrets.push(await tokenIn(field), await tokenIn(office))
    const headers = { authorization: `Bearer ${secrets.at(-1)}` }
    const { events, more } = await (await fetch(`${server.url}/sync/v1/spaces/team/pull`, { headers })).json()
    expect(more).toBe(false)
    expect(events.map(({ actor, event, data, metadata }) => [actor, event, data, metadata])).toEqual([
      ['the server', 'added', { name: 'manager', role: 'admin' }, undefined],
      ['manager', 'posted', { text: 'Stocktaking starts on Monday.' }, undefined],
      ['manager', 'added', { name: 'deputy', role: 'viewer' }, undefined],
      ['manager', 'roleChanged', { name: 'deputy', role: 'admin' }, undefined],
      ['manager', 'roleChanged', { name: 'deputy', role: 'viewer' }, undefined],
    ])
    const filesWith = (text) =>
      readdirSync(example.data).filter((file) => readFileSync(join(example.data, file)).includes(text))
    expect(secrets.flatMap(filesWith)).toEqual([])
    expect(filesWith('scrypt-1:')).toEqual(['credentials.db'])
  })

  await test.step('a restart prints no password, and an ended session says so', async () => {
    await fetch(`${server.url}/api/sign-out`, {
      method: 'POST',
      headers: { authorization: `Bearer ${await tokenIn(office)}` },
    })
    await server.stop()
    const again = await example.start({ DATA_FOLDER: example.data, PORT: new URL(server.url).port })
    expect(again.output()).not.toContain('password')
    for (const page of [office, field]) await page.reload()
    await expect(office.getByText('Your session has ended.')).toBeVisible()
    await expectStatus(field, 'Synced')
  })
  await field.context().close()
})
