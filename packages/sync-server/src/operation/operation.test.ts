import { systemRuntime } from '@ledgerline/shared'
import { expect, test, vi } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { raw, serve, statuses, write } from '../../test/client.ts'

const overdraft = { appendKey: 'no', command: { name: 'account.withdraw', entityKey: 'a', input: { amount: 1 } } }

test.each([false, true])('the OpenAPI document lists exactly the routes there are (metrics: %s)', async (metrics) => {
  const { server } = serve({ metrics })
  const { paths } = await (await server.request('/openapi.json')).json()
  const documented = Object.entries(paths).flatMap(([path, { parameters, ...methods }]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace('{space}', ':space')}`),
  )
  const routes = server.routes.filter(({ method }) => method !== 'ALL').map(({ method, path }) => `${method} ${path}`)
  expect(documented.sort()).toEqual(routes.sort())
  expect((await server.request('/metrics')).status).toBe(metrics ? 200 : 404)
})

test('metrics count requests, appends and events, and name no space or actor', async () => {
  const { server, push, get } = serve({ metrics: true, model, runtime: { now: () => 0 } })
  await push(raw('k', write('a', null, 1, 2)), overdraft)
  await get({ cursor: 'x' })
  const text = await (await server.request('/metrics')).text()
  expect(text.split('\n')).toEqual(
    expect.arrayContaining([
      'ledgerline_requests_total{route="push",status="200"} 1',
      'ledgerline_requests_total{route="pull",status="400"} 1',
      'ledgerline_request_duration_seconds_bucket{route="push",le="+Inf"} 1',
      'ledgerline_appends_total{result="refused"} 1',
      'ledgerline_commits_total 1',
      'ledgerline_events_total 2',
    ]),
  )
  expect(text).toMatch(/^(# (HELP|TYPE) \w+ .+\n|\w+(\{(\w+="[\w.+]+",?)+\})? [\d.]+\n)+$/)
  expect(text).not.toContain('north')
})

test('the operator hears of each refusal, and hooks that fail harm no request', async () => {
  const entries = []
  const onRefusal = vi.fn().mockRejectedValue(new Error('pager down'))
  const { push } = serve({ model, onRefusal, log: (entry) => entries.push(entry) })
  expect(statuses(await push(overdraft, null, raw('k', write('a', null, 1))))).toEqual([
    'insufficient-funds',
    'invalid-append',
    'committed',
  ])
  expect(onRefusal.mock.calls.flat()).toMatchObject([
    {
      space: 's',
      actor: 'north',
      ...overdraft,
      code: 'insufficient-funds',
      message: 'Only 0 left',
      entities: [{ entity: 'account', entityKey: 'a' }],
    },
    { code: 'invalid-append' },
  ])
  expect(entries.filter(({ message }) => message === 'request')).toMatchObject([
    { level: 'info', route: 'push', space: 's', status: 200 },
  ])
  expect(entries.filter(({ level }) => level === 'error')).toMatchObject(Array(2).fill({ cause: 'pager down' }))
})

test('past its bound on listeners the server answers 503, until one leaves', async () => {
  const { get, push } = serve({ maxListeners: 1 })
  const held = [get({ wait: 50 }), get({ wait: 50 })]
  const refused = await Promise.race(held)
  expect([refused.status, refused.headers.get('retry-after'), (await refused.json()).code]).toEqual([503, '1', 'busy'])
  await push(raw('k', write('a', null, 1)))
  await Promise.all(held)
  expect((await get({ wait: 0.01 }, 'other')).status).toBe(200)
})

function streamed(server, pull) {
  return server.request('/v1/spaces/s/push', {
    method: 'POST',
    duplex: 'half',
    body: new ReadableStream({ pull }, { highWaterMark: 0 }),
  })
}

test('past its bound on buffered bodies the server answers 503, until one ends', async () => {
  const { server, post } = serve({ maxBufferedBytes: 1000 })
  const stalled = Promise.withResolvers()
  let chunks = 0
  const slow = streamed(server, (body) => (chunks++ === 0 ? body.enqueue(new Uint8Array(995)) : stalled.resolve(body)))
  const body = await stalled.promise
  expect((await post({ appends: [] })).status).toBe(503)
  body.close()
  expect([(await slow).status, (await post({ appends: [] })).status]).toEqual([400, 200])
})

test('an endless body is read no further than the limit', async () => {
  let chunks = 0
  const response = await streamed(serve().server, (body) =>
    body.enqueue(new Uint8Array(1024 * 1024).fill(++chunks && 32)),
  )
  expect([response.status, chunks]).toEqual([413, 9])
})

test('a body that stalls halfway is given up', async () => {
  const runtime = { setTimer: (delayMs, fire) => systemRuntime.setTimer(delayMs / 1000, fire) }
  let chunks = 0
  const response = await streamed(serve({ runtime }).server, (body) =>
    chunks++ === 0 ? body.enqueue(new Uint8Array(9)) : new Promise(() => {}),
  )
  expect([response.status, (await response.json()).detail]).toEqual([400, expect.stringContaining('within 30000 ms')])
})

test('sockets that have not spoken take no place from listeners', async () => {
  const { server, get } = serve({ maxListeners: 1 })
  let session
  const upgrade = (open) => {
    session = open({ send: async () => {}, close() {} })
    return new Response()
  }
  await server.request('/v1/spaces/s/live', {}, { ledgerline: { upgrade } })
  expect((await get({ wait: 0.01 })).status).toBe(200)
  session.onClose()
})
