// `ledgerline serve --inspector`: its page, and who may read through it.
import { get } from 'node:http'
import { expect } from '@playwright/test'
import { SignJWT } from 'jose'
import { bankModel } from './support/fixtures.ts'
import { markup, panelOf, test } from './test/inspector-app/fixtures.ts'

const secret = 'a secret for tests, of more than 32 characters'
const space = 'team/a %2F?#'

const sign = (spaces, expires = '1h', key = secret) =>
  new SignJWT({ spaces })
    .setProtectedHeader({ alg: 'HS256' })
    .setSubject('south')
    .setExpirationTime(expires)
    .sign(new TextEncoder().encode(key))

function stateUrl(server, changes) {
  return `${server.url}/inspector/state?${new URLSearchParams({ space, entity: 'account', entityKey: markup, version: 1, ...changes })}`
}

test('with tokens, the page and its states open only to a reader of the space', async ({ page, serve }) => {
  const server = await serve('--inspector', '--model', bankModel, '--jwt-secret', secret)
  const writer = { space, token: await sign({ [space]: 'write' }) }
  const [reader, stranger] = [await sign({ [space]: 'read' }), await sign({ other: 'write' })]
  await server.run('deposit', markup, { amount: 100 }, writer)

  const ask = async (token, changes, headers) => {
    const authorization = token && { authorization: `Bearer ${token}` }
    const response = await fetch(stateUrl(server, changes), { headers: { ...authorization, ...headers } })
    const { code, state, unavailable } = await response.json()
    return [response.status, code ?? state?.balance ?? unavailable]
  }
  expect(await ask(reader)).toEqual([200, 100])
  expect(await ask(undefined)).toEqual([401, 'unauthorized'])
  expect(await ask(undefined, { entity: 'unknown' })).toEqual([401, 'unauthorized'])
  expect(await ask(await sign({ [space]: 'read' }, '-1m'))).toEqual([401, 'unauthorized'])
  expect(await ask(await sign({ [space]: 'read' }, '1h', 'another key'))).toEqual([401, 'unauthorized'])
  expect(await ask(stranger)).toEqual([403, 'forbidden'])
  expect(await ask(await sign({ 'team/a /?#': 'read' }))).toEqual([403, 'forbidden'])
  expect(await ask(reader, {}, { origin: 'https://elsewhere.test' })).toEqual([403, 'forbidden'])
  expect(await ask(reader, { entity: 'unknown' })).toEqual([200, 'The model has no entity "unknown".'])
  for (const bad of [
    { space: '..' },
    { space: '' },
    { entity: '' },
    { entityKey: '' },
    { version: '-1' },
    { version: '' },
  ])
    expect((await ask(reader, bad))[0]).toBe(400)

  const requests = []
  page.on('request', (request) => requests.push(`${request.method()} ${request.url()}`))
  const response = await page.goto(`${server.url}/inspector/#${new URLSearchParams({ space })}`)
  expect(response.headers()['content-security-policy']).toMatch(/default-src 'none'.*require-trusted-types-for/)
  expect(server.output()).toContain(`${server.url}/inspector\n`)
  const { tab, rows, state, slider, press, expectAccessible } = panelOf(page)
  await expect(page.getByLabel('Space')).toHaveValue(space)
  await press('Enter')
  await expect(page.getByRole('alert')).toContainText('needs a token')
  await expect(page.getByLabel('Token')).toBeFocused()
  await page.getByLabel('Token').fill(stranger)
  await press('Enter')
  await expect(page.getByRole('alert')).toContainText('no right to read this space')
  await expectAccessible()
  await page.getByLabel('Token').fill(`Bearer ${reader} `)
  await press('Enter')

  await expect(rows('Events')).toContainText([markup])
  await server.run('withdraw', markup, { amount: 30 }, writer)
  await expect(rows('Events')).toHaveText([/^2withdrawn/, /^1deposited/])
  await expect(page.getByRole('tab')).toHaveText(['Log', 'Entities'])
  await tab('Entities').click()
  await expect(state).toContainText('balance100→70')
  await expectAccessible(['light'])
  await slider.press('ArrowLeft')
  await expect(state).toContainText('"balance": 100')

  expect(requests.filter((line) => !line.startsWith(`GET ${server.url}/`) || line.includes(reader))).toEqual([])
  const kept = await page.evaluate(() => [location.href, { ...localStorage }, { ...sessionStorage }, document.cookie])
  expect(JSON.stringify(kept)).not.toContain(reader)

  // The same port, and now the token is no good: what was read goes.
  await server.stop()
  await serve('--inspector', '--jwt-secret', `${secret}!`, '--port', new URL(server.url).port)
  await expect(page.getByRole('alert')).toContainText('401')
  await expect(page.getByRole('option')).toHaveCount(0)
})

test('without tokens or a model it shows the log, through a loss of data, and is off unless asked for', async ({
  page,
  serve,
}) => {
  const server = await serve('--inspector')
  await server.write('n', ['first', 'second'], { space: 'default' })
  const underName = (host) =>
    new Promise((resolve) =>
      get(stateUrl(server), { headers: { host } }, (answer) => resolve(answer.resume().statusCode)),
    )
  expect([await underName('localhost'), await underName('elsewhere.test')]).toEqual([200, 403])

  await page.goto(`${server.url}/inspector`)
  const { tab, rows, state } = panelOf(page)
  await page.getByRole('button', { name: 'Open' }).click()
  await tab('Entities').click()
  await expect(rows('Chain')).toHaveText([/second/, /first/])
  await expect(state).toContainText('Start the server with --model')

  await server.stop()
  await expect(page.getByText('No connection')).toBeVisible()
  const plain = await serve('--port', new URL(server.url).port)
  await plain.write('n', ['anew'], { space: 'default' })
  await expect(rows('Chain')).toHaveText([/anew/])
  await expect(page.getByRole('status')).toHaveText('The server lost data, and this is its new log.')
  for (const url of [`${plain.url}/inspector`, `${plain.url}/inspector/page.js`, stateUrl(plain)])
    expect((await fetch(url)).status).toBe(404)
})
