import * as fc from 'fast-check'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { model } from '../../../shared/test/bank.ts'
import { raw, serve, statuses, write } from '../../test/client.ts'
import { createSyncServer } from '../create-server.ts'
import { memory } from '../storage/memory.ts'

const push = '/v1/spaces/s/push'
const pull = '/v1/spaces/s/pull'
const small = {
  maxRequestBytes: 2000,
  maxAppendBytes: 1000,
  maxEventBytes: 500,
  maxRequestItems: 3,
  maxAppendEvents: 2,
}
const fourEvents = JSON.stringify({ appends: [raw('k1', write('a', null, 1, 2)), raw('k2', write('b', null, 3, 4))] })

test.each([
  [push, '', 400, 'invalid-request', 'not JSON'],
  [push, '{"appends":[', 400, 'invalid-request', 'not JSON'],
  [push, '[]', 400, 'invalid-request', 'an array "appends"'],
  [push, new Uint8Array([0x22, 0xff, 0x22]), 400, 'invalid-request', 'UTF-8'],
  [push, '{"appends":[],"actor":5}', 400, 'invalid-name', 'The actor'],
  [push, '{"appends":[],"cursor":5}', 400, 'invalid-cursor', 'The cursor'],
  [push, ' '.repeat(2001), 413, 'too-large', 'maxRequestBytes'],
  [push, '{"appends":[1,2,3,4]}', 413, 'too-large', '4 appends'],
  [push, fourEvents, 413, 'too-large', '4 events'],
  [`${pull}?cursor=12`, undefined, 400, 'invalid-cursor', 'The cursor'],
  [`${pull}?limit=0`, undefined, 400, 'invalid-request', 'limit'],
  [`${pull}?wait=soon`, undefined, 400, 'invalid-request', 'wait'],
  ['/v1/spaces/%00/pull', undefined, 400, 'invalid-name', 'control character'],
  ['/v1/spaces/$all/pull', undefined, 400, 'invalid-name', '"$"'],
  ['/v1/spaces/s/live', undefined, 400, 'invalid-request', 'WebSocket'],
  ['/v2/spaces/s/pull', undefined, 404, 'not-found', '/v1/spaces/{space}/pull'],
])('a bad request gets a problem that names the cause (%# %s)', async (path, body, status, code, detail) => {
  const { server, events } = serve({ limits: small })
  const response = await server.request(path, body === undefined ? {} : { method: 'POST', body })
  expect(response.headers.get('content-type')).toBe('application/problem+json')
  expect([response.status, await response.json()]).toMatchObject([
    status,
    { status, code, detail: expect.stringContaining(detail) },
  ])
  expect(await events()).toEqual([])
})

const withData = (data) =>
  `{"appendKey":"bad","writes":[{"entity":"note","entityKey":"a","previousId":null,"events":[{"event":"written","data":${data}}]}]}`
const withWrite = (change) => JSON.stringify(raw('bad', { ...write('a', null, 1), ...change }))

test.each([
  ['null', 'invalid-append', 'must be an object'],
  ['{"writes":[]}', 'invalid-name', 'appendKey'],
  ['{"appendKey":"bad"}', 'invalid-append', '"command", "writes" or both'],
  ['{"appendKey":"bad","writes":[7]}', 'invalid-append', 'writes[0]'],
  [withWrite({ previousId: undefined }), 'invalid-append', 'writes[0].previousId'],
  [withWrite({ entityKey: 'x'.repeat(256) }), 'invalid-name', '255 bytes'],
  [withWrite({ events: [{ event: 'written' }] }), 'invalid-append', '"data"'],
  [withWrite({ events: [{ event: 'written', data: 1, eventId: 'one' }] }), 'invalid-append', 'eventId'],
  [JSON.stringify(raw('bad', write('a', null, 1), write('a', 1, 2))), 'invalid-append', 'twice'],
  [withData('{"id":9007199254740993}'), 'invalid-json', 'data.id'],
  [withData('[1e400]'), 'invalid-json', 'data[0]'],
  [withData(`${'['.repeat(65)}${']'.repeat(65)}`), 'invalid-json', 'deeper than 64'],
  [withData(`${'['.repeat(200_000)}${']'.repeat(200_000)}`), 'invalid-json', 'deeper than 64'],
  [withData(`"${'x'.repeat(1024 * 1024)}"`), 'too-large', 'maxEventBytes'],
])('a bad append is refused by itself (%#)', async (append, code, message) => {
  const { post, events } = serve()
  const good = { ...write('b', null), events: [{ event: 'written', data: '"9007199254740993" [[\\' }] }
  const { results } = await (await post(`{"appends":[${append},${JSON.stringify(raw('good', good))}]}`)).json()
  expect(statuses(results)).toEqual([code, 'committed'])
  expect(results[0].message).toContain(message)
  expect((await events()).map((event) => event.data)).toEqual([good.events[0].data])
})

test('no value in any field of a push gives anything but results', async () => {
  const { post } = serve({ model })
  const valid = () => ({
    appendKey: crypto.randomUUID(),
    onStale: 'decide',
    command: { name: 'account.deposit', entityKey: 'a', input: { amount: 1 }, issuedAt: 1, version: 1 },
    writes: [
      {
        ...write('a', null),
        events: [
          { event: 'written', data: 1, eventId: crypto.randomUUID(), schemaVersion: 1, tags: ['t'], metadata: {} },
        ],
      },
    ],
  })
  const places = (node) =>
    node && typeof node === 'object' ? Object.keys(node).flatMap((key) => [[node, key], ...places(node[key])]) : []
  const property = fc.asyncProperty(
    fc.nat(),
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.boolean(),
    async (pick, value, isRaw) => {
      const appends = [{ ...valid(), ...(isRaw && { command: undefined }) }]
      const all = places(appends)
      const [node, key] = all[pick % all.length]
      node[key] = value
      const response = await post({ appends })
      expect([response.status, (await response.json()).results.length]).toEqual([200, 1])
    },
  )
  await fc.assert(property, { seed: 2, numRuns: 600 })
})

test.each([
  [{}, 'http://sync.test', 'http://localhost:5173', 200],
  [{}, 'http://sync.test', 'https://sync.test', 200],
  [{}, 'http://sync.test', 'https://other.test', 403],
  [{}, 'http://sync.test', 'http://localhost.other.test', 403],
  [{}, 'http://sync.test', 'null', 403],
  [{ origins: ['https://App.test/'] }, 'http://sync.test', 'https://app.test', 200],
  [{ origins: ['https://app.test'] }, 'http://sync.test', 'http://localhost:5173', 403],
  [{ origins: ['*'] }, 'http://sync.test', 'https://other.test', 200],
  [{ allowAnonymous: 'loopback' }, 'http://127.0.0.1:1', 'http://localhost:5173', 200],
  [{ allowAnonymous: 'loopback' }, 'http://rebound.test', 'http://rebound.test', 403],
])('with %j, a push to %s from %s gets %i', async (options, host, origin, status) => {
  const { server, events } = serve(options)
  const body = JSON.stringify({ appends: [raw('k', write('a', null, 1))] })
  const response = await server.request(host + push, { method: 'POST', headers: { origin }, body })
  const allowed = status === 200
  expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([
    status,
    allowed ? origin : null,
  ])
  expect(await events()).toHaveLength(allowed ? 1 : 0)
})

test('mounted in another app, it keeps its problems, readable across origins, and leaves other routes alone', async () => {
  const app = new Hono().route('/sync', serve().server).get('/v1/other', (context) => context.text('mine'))
  const headers = { origin: 'http://localhost:5173' }
  const response = await app.request('/sync/v1/spaces/a%2Fb/pull?cursor=1-a', { headers })
  expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([409, headers.origin])
  expect((await app.request('/sync/v1/spaces/s/pull')).headers.get('cache-control')).toBe('no-store')
  expect(await (await app.request('/sync/healthz')).json()).toEqual({ status: 'ok' })
  expect(await (await app.request('/v1/other')).text()).toBe('mine')
})

test.each([
  [{ storage: memory() }, 'Say who may use the server'],
  [{ allowAnonymous: true }, 'needs a storage'],
  [{ storage: memory(), allowAnonymous: true, origins: ['app.test'] }, 'is not a web origin'],
  [{ storage: memory(), allowAnonymous: true, model: {} }, 'must come from defineModel'],
])('createSyncServer refuses bad options (%#)', (options, message) => {
  expect(() => createSyncServer(options)).toThrow(message)
})
