import { once } from 'node:events'
import { request } from 'node:http'
import { buffer, text } from 'node:stream/consumers'
import { brotliDecompressSync, gunzipSync, zstdDecompressSync } from 'node:zlib'
import { Hono } from 'hono'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { raw, serve, write } from '../../test/client.ts'
import { listen } from './listen.ts'

async function start(options) {
  const client = serve(options)
  const listening = await listen(client.server, { port: 0 })
  onTestFinished(() => listening.close())
  const connect = (socketOptions) => {
    const socket = new WebSocket(`${listening.url.replace('http', 'ws')}/v1/spaces/s/live`, socketOptions)
    const messages = []
    socket.on('message', (data) => messages.push(String(data).startsWith('{') ? JSON.parse(data) : String(data)))
    return { socket, messages, opened: once(socket, 'open') }
  }
  return { ...client, ...listening, connect }
}

test('a live socket gets a first page, then each commit, and answers pings', async () => {
  const { push, pull, connect } = await start()
  await push(raw('k1', write('a', null, 1)))
  const { socket, messages, opened } = connect()
  await opened
  socket.send(JSON.stringify({ cursor: (await pull()).cursor }))
  await expect.poll(() => messages).toMatchObject([{ events: [], head: 1 }])
  await push(raw('k2', write('a', 1, 2)))
  socket.send('ping')
  await expect.poll(() => messages).toMatchObject([{}, { events: [{ sequence: 2 }], head: 2, more: false }, 'pong'])
})

test.each([
  ['nonsense', 4400, 'invalid-request'],
  ['{"cursor":"5-abc"}', 4409, 'diverged'],
])('the first message %s gets a problem, and the socket closes', async (greeting, closeCode, code) => {
  const { socket, messages, opened } = (await start()).connect()
  await opened
  socket.send(greeting)
  expect((await once(socket, 'close'))[0]).toBe(closeCode)
  expect(messages).toMatchObject([{ code }])
})

test.each([
  [undefined, ['push', 'answer committed', 'answer', 'pong']],
  [false, ['pong']],
])('with socketPushes %s, pushes on a socket pass the middleware of the app around', async (socketPushes, expected) => {
  const { server } = serve({ allowAnonymous: 'loopback' })
  const app = new Hono()
  app.post('/sync/*', (context, next) =>
    context.req.header('authorization') === 'Bearer good' ? next() : context.text('No.', 403),
  )
  const listening = await listen(app.route('/sync', server), { port: 0, socketPushes })
  onTestFinished(() => listening.close())
  const socket = new WebSocket(`${listening.url.replace('http', 'ws')}/sync/v1/spaces/live/live`)
  const heard = []
  const unsent = ['good', 'bad'].map(
    (token, n) => `push ${token}\n${JSON.stringify({ appends: [raw(token, write(token, null, n))] })}`,
  )
  socket.on('open', () => socket.send('{"pushes":true}'))
  socket.on('message', (data) => {
    const [word, body] = String(data).split('\n')
    const isPage = word.startsWith('{')
    if (!isPage) heard.push(body ? `${word} ${JSON.parse(body).results[0].status}` : word)
    // A client that was offered nothing sends them all the same.
    if (isPage && socketPushes === false) for (const message of [...unsent, 'ping']) socket.send(message)
    else if (!isPage && word !== 'pong') socket.send(unsent.shift() ?? 'ping')
  })
  await expect.poll(() => heard).toEqual(expected)
  const { events: stored } = await (await server.request('/v1/spaces/live/pull')).json()
  expect(stored.map(({ appendKey }) => appendKey)).toEqual(socketPushes === false ? [] : ['good'])
})

const byProxy = {
  allowAnonymous: undefined,
  authenticate: ({ headers }) => ({ actor: 'a', access: headers.get('x-role') ?? 'read' }),
}

test.each([
  ['anyone may reach the server', { allowAnonymous: true }, {}],
  ['a proxy stands before a loopback server', { allowAnonymous: 'loopback' }, { 'x-forwarded-for': '192.0.2.1' }],
  ['the device shows no token', byProxy, { 'x-role': 'write' }],
])('no pushes are offered on a socket where %s', async (_, options, headers) => {
  const { socket, opened } = (await start(options)).connect({ headers })
  await opened
  socket.send('{"pushes":true}')
  expect(JSON.parse((await once(socket, 'message'))[0])).toMatchObject({ events: [] })
})

test("a push on a socket cannot rest on the handshake's headers, which may be out of date", async () => {
  const { connect, events } = await start(byProxy)
  const { socket, messages, opened } = connect({ headers: { 'x-role': 'write' } })
  await opened
  socket.send('{"pushes":true,"token":"any"}')
  await expect.poll(() => messages).toMatchObject(['push', {}])
  socket.send(`push any\n${JSON.stringify({ appends: [raw('k', write('a', null, 1))] })}`)
  await expect.poll(() => messages.at(-1)).toBe('answer\n')
  expect(await events()).toEqual([])
})

test('a handshake from a foreign origin is refused', async () => {
  await expect((await start()).connect({ origin: 'https://other.test' }).opened).rejects.toThrow('403')
})

test('a listener that stops reading is sent one page, holds up nobody, and later gets the rest', async () => {
  const { server, push } = serve()
  const connect = async (flushed) => {
    const pages = []
    const upgrade = (open) => {
      const send = (message) => {
        pages.push(JSON.parse(message).events.map(({ sequence }) => sequence))
        return flushed
      }
      open({ send, close() {} }).onMessage('{}')
      return new Response()
    }
    await server.request('/v1/spaces/s/live', {}, { ledgerline: { upgrade } })
    await expect.poll(() => pages).toEqual([[]])
    return pages
  }
  const reading = Promise.withResolvers()
  const [slow, quick] = [await connect(reading.promise), await connect(Promise.resolve())]
  for (const n of [1, 2, 3]) await push(raw(`k${n}`, write('a', 'any', n)))
  await expect.poll(() => quick.flat()).toEqual([1, 2, 3])
  expect(slow).toEqual([[]])
  reading.resolve()
  await expect.poll(() => slow).toEqual([[], [1, 2, 3]])
})

async function post(url, headers, chunks) {
  const outgoing = request(`${url}/v1/spaces/s/push`, { method: 'POST', headers })
  for (const chunk of chunks) outgoing.write(chunk)
  const [response] = await once(outgoing.end(), 'response')
  return [response.statusCode, JSON.parse(await text(response))]
}

test('a push that offers to upgrade to HTTP/2 is served as it is', async () => {
  const body = JSON.stringify({ appends: [raw('k', write('a', null, 1))] })
  const headers = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c' }
  expect(await post((await start()).url, headers, [body])).toMatchObject([200, { results: [{ status: 'committed' }] }])
})

test('a body with no declared length is cut off at the limit', async () => {
  const { url } = await start({ limits: { maxRequestBytes: 1000, maxAppendBytes: 1000 } })
  expect(await post(url, {}, Array(5).fill(' '.repeat(500)))).toMatchObject([413, { code: 'too-large' }])
})

test('closing ends sockets and held pulls in good order', async () => {
  const { url, connect, close } = await start()
  const held = fetch(`${url}/v1/spaces/s/pull?wait=50`)
  const { socket, opened } = connect()
  await opened
  await fetch(`${url}/healthz`)
  const [[code], response] = await Promise.all([once(socket, 'close'), held, close()])
  expect([code, response.status]).toEqual([1001, 200])
})

test('a port that is taken is named', async () => {
  const { url, server } = await start()
  const port = Number(new URL(url).port)
  await expect(listen(server, { port })).rejects.toThrow(`Cannot listen on 127.0.0.1 port ${port}`)
})

test.each([
  ['gzip, deflate, br, zstd', 'zstd', zstdDecompressSync],
  ['zstd;q=0, BR ; q=0.5', 'br', brotliDecompressSync],
  ['gzip', 'gzip', gunzipSync],
  ['identity, gzip;q=0', undefined, (bytes) => bytes],
])('a client that accepts "%s" gets a long page as %s', async (offer, encoding, decode) => {
  const { push, pull, url } = await start()
  await push(raw('k1', write('é', null, ...Array(100).keys())))
  const [response] = await once(
    request(`${url}/v1/spaces/s/pull`, { headers: { 'accept-encoding': offer } }).end(),
    'response',
  )
  expect(response.headers['content-encoding']).toBe(encoding)
  expect(JSON.parse(decode(await buffer(response)))).toEqual(await pull())
})
