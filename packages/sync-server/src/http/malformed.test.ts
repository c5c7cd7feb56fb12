import { once } from 'node:events'
import { connect } from 'node:net'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createClock } from '../../../client/test/clock.ts'
import { model } from '../../../shared/test/bank.ts'
import { awkwardText, mutation, runs, spoil } from '../../../shared/test/mutations.ts'
import { id, raw, serve, storages, write } from '../../test/client.ts'
import { listen } from '../node/listen.ts'
import { routeHandshake } from './host.ts'

/** Longer than any wait that the server grants. */
const patienceMs = 60_000
const problemStatuses = [400, 403, 404, 409, 413]

/** A server on virtual time, with two appends in the space `s`. */
async function start(options) {
  const clock = createClock()
  const failures = []
  const log = (entry) => entry.level === 'error' && failures.push(entry)
  const { now, setTimer } = clock.runtime
  const client = serve({ runtime: { now, setTimer }, log, ...options })
  const cursors = ['', '0']
  for (const n of [1, 2]) {
    await client.push(raw(`first-${n}`, write(`n${n}`, null, n)))
    cursors.push((await client.pull()).cursor)
  }
  const before = await client.events()
  return {
    ...client,
    clock,
    cursors,
    async ask(path, init) {
      const asked = Promise.resolve(client.server.request(path, init))
      // A push waits for the disk and for no timer, so the test's own time-out bounds it.
      const response = await (init?.body === undefined ? clock.until(asked, patienceMs) : asked)
      const body = await response.json()
      expect(failures).toEqual([])
      if (response.status !== 200) expect(body).toMatchObject({ status: expect.toBeOneOf(problemStatuses) })
      return body
    },
    expectUnharmed: async () => expect([failures, await client.events()]).toEqual([[], before]),
  }
}

const forged = (cursors) =>
  fc.oneof(
    awkwardText,
    fc.constantFrom(...cursors),
    fc
      .tuple(fc.constantFrom(...cursors), fc.nat(12), fc.nat(2), awkwardText)
      .map(([cursor, at, cut, insert]) => cursor.slice(0, at) + insert + cursor.slice(at + cut)),
    fc.tuple(fc.maxSafeNat(), fc.constantFrom(...cursors)).map(([n, cursor]) => cursor.replace(/^\d+/, n)),
  )

const deposit = { event: 'deposited', data: { amount: 5 }, eventId: id(13) }
const validPush = JSON.stringify({
  actor: 'north',
  cursor: '0',
  appends: [
    raw('raw', {
      ...write('a', null),
      events: [{ ...write('a', null, 11).events[0], schemaVersion: 1, tags: ['t'], metadata: { m: 1 } }],
    }),
    { ...raw('follower', write('a', 11, 12), write('guard', null)), onStale: 'keep' },
    {
      ...raw('command', { entity: 'account', entityKey: 'a', previousId: null, events: [deposit] }),
      command: { name: 'account.deposit', entityKey: 'a', input: deposit.data, issuedAt: 1, version: 1 },
    },
    { appendKey: 'bare', onStale: 'decide', command: { name: 'transfer', input: { from: 'a', to: 'b', amount: 1 } } },
  ],
})

describe.each(
  storages.flatMap(([name, storage]) => [
    [name, 'the model', storage, model],
    [name, 'no model', storage],
  ]),
)('on %s, with %s', (_, __, storage, model) => {
  test('a spoilt push adds only what its answer calls committed, in unbroken chains', async () => {
    const { ask, post, pull, expectUnharmed } = await start({ storage: storage(), model })
    const seen = new Set()
    let spaces = 0
    const body = fc.oneof({ weight: 20, arbitrary: mutation.map((how) => spoil(validPush, how)) }, fc.uint8Array())
    const property = fc.asyncProperty(body, async (body) => {
      const space = `space-${++spaces}`
      await post({ appends: [raw('first', write('old', null, 1))] }, space)
      const before = (await pull({}, space)).events
      const { results = [], code } = await ask(`/v1/spaces/${space}/push`, { method: 'POST', body })
      const { events } = await pull({}, space)
      for (const outcome of [code, ...results.map(({ status }) => status)]) seen.add(outcome)

      const committed = results.flatMap(({ status, eventIds }) => (status === 'committed' ? eventIds : []))
      expect([events[0], events.slice(1).map(({ eventId }) => eventId)]).toEqual([before[0], committed])
      expect(results.map((result) => result.code)).not.toContain('internal')
      for (const [at, event] of events.entries()) {
        const chain = events
          .slice(0, at)
          .filter(({ entity, entityKey }) => entity === event.entity && entityKey === event.entityKey)
        expect(event).toMatchObject({
          sequence: at + 1,
          version: chain.length + 1,
          previousId: chain.at(-1)?.eventId ?? null,
        })
      }
    })
    await fc.assert(property, runs(120))
    expect([...seen]).toEqual(expect.arrayContaining(['committed', 'refused', 'invalid-request']))
    await expectUnharmed()
  })

  test('a read with any space, query and headers gets a page or a problem', async () => {
    const { ask, cursors, expectUnharmed } = await start({ storage: storage(), model })
    const valid = {
      cursor: cursors[2],
      limit: '1',
      wait: '1',
      entity: 'note',
      entityKey: 'n1',
      event: 'written',
      tag: 't',
      since: '0',
      until: '2031-01-01T00:00:00Z',
      from: '1',
      after: id(1),
      direction: 'backward',
    }
    const [names, number] = [Object.keys(valid), fc.oneof(fc.maxSafeInteger(), fc.double()).map(String)]
    const property = fc.asyncProperty(
      fc.oneof(
        { weight: 5, arbitrary: fc.constant('s') },
        awkwardText.map((text) => `s${text.replace(/[?#]/g, '')}`),
      ),
      fc.constantFrom('pull', 'events', 'events', 'live', 'push'),
      fc.subarray(names, { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...names), fc.oneof(awkwardText, number), { maxKeys: 2 }),
      fc.dictionary(
        fc.constantFrom('origin', 'authorization', 'cookie', 'upgrade'),
        fc.oneof(fc.string(), fc.webUrl()),
        { maxKeys: 1 },
      ),
      async (space, route, kept, spoilt, headers) => {
        const query = new URLSearchParams({ ...Object.fromEntries(kept.map((name) => [name, valid[name]])), ...spoilt })
        const { events, code } = await ask(`/v1/spaces/${space}/${route}?${query}`, { headers })
        expect(Array.isArray(events) || typeof code === 'string').toBe(true)
      },
    )
    await fc.assert(property, runs(150))
    await expectUnharmed()
  })
})

test.each(storages)('on %s, a cursor works only if the server gave it', async (_, storage) => {
  const { ask, cursors, expectUnharmed } = await start({ storage: storage() })
  const property = fc.asyncProperty(forged(cursors), async (cursor) => {
    const answers = [
      await ask(`/v1/spaces/s/pull?${new URLSearchParams({ cursor, wait: 5 })}`),
      await ask('/v1/spaces/s/push', {
        method: 'POST',
        body: JSON.stringify({ cursor, appends: cursors.includes(cursor) ? [] : [raw('k', write('a', null, 9))] }),
      }),
    ]
    const expected = cursors.includes(cursor) ? { head: 2 } : { code: expect.toBeOneOf(['invalid-cursor', 'diverged']) }
    expect(answers).toMatchObject([expected, expected])
  })
  await fc.assert(property, runs(150))
  await expectUnharmed()
})

test('any messages on a live socket get a page, or a problem and a close, and give its place back', async () => {
  const { server, clock, cursors, expectUnharmed } = await start({ maxListeners: 1 })
  const message = fc.oneof(
    fc.constant('ping'),
    mutation.map((how) => spoil(JSON.stringify({ token: 't', cursor: cursors[2] }), how)),
    forged(cursors).map((cursor) => JSON.stringify({ cursor })),
  )
  const property = fc.asyncProperty(fc.array(message, { maxLength: 3 }), async (messages) => {
    const [heard, closes] = [[], []]
    const open = await routeHandshake(server, new Request('http://sync.test/v1/spaces/s/live'))
    const session = open({
      send: async (text) => text !== 'pong' && heard.push(JSON.parse(text)),
      close: (code) => closes.push(code),
    })
    for (const text of messages) session.onMessage(text)
    await clock.advance(patienceMs, () => heard.length > 0)
    const [{ status }] = heard
    expect([heard, closes]).toMatchObject(
      status ? [[{ status: expect.toBeOneOf([400, 409]) }], [4000 + status]] : [[{ head: 2 }], []],
    )
    session.onClose()
    await clock.flush()
  })
  await fc.assert(property, runs(200))
  await expectUnharmed()
})

test('spoilt HTTP and WebSocket frames on a real socket end that connection only', async () => {
  const { server, expectUnharmed } = await start()
  const listening = await listen(server, { port: 0 })
  onTestFinished(listening.close)
  const { port, host } = new URL(listening.url)
  const handshake = `GET /v1/spaces/s/live HTTP/1.1\r\nHost: ${host}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: ${btoa('0123456789abcdef')}\r\n\r\n`
  const push = `POST /v1/spaces/s/push HTTP/1.1\r\nHost: ${host}\r\nTransfer-Encoding: chunked\r\n\r\ne\r\n{"appends":[]}\r\n0\r\n\r\n`
  const spoiltHead = fc
    .tuple(
      fc.constantFrom(handshake, push),
      fc.record({ cutAt: fc.noBias(fc.nat(999)), cutChars: fc.nat(3), insert: awkwardText }),
    )
    .map(([text, how]) => Buffer.from(spoil(text, how)))
  // Any flags and opcode, with a true length and a mask of zeros.
  const frame = fc
    .tuple(fc.oneof(fc.constantFrom(0x81, 0x82, 0x01, 0x80, 0x88, 0x89), fc.nat(255)), fc.uint8Array({ maxLength: 60 }))
    .map(([kind, payload]) => Uint8Array.of(kind, 0x80 + payload.length, 0, 0, 0, 0, ...payload))
  const spoiltFrames = fc
    .array(fc.oneof(frame, fc.uint8Array()), { minLength: 1, maxLength: 3 })
    .map((frames) => Buffer.concat([Buffer.from(handshake), ...frames]))
  const property = fc.asyncProperty(fc.oneof(spoiltHead, spoiltFrames), async (bytes) => {
    let answer = ''
    const socket = connect(port, '127.0.0.1').on('data', (chunk) => {
      answer += chunk
    })
    // A reset is one way to end it.
    await once(socket.end(bytes), 'close').catch(() => {})
    expect(answer).not.toMatch(/HTTP\/1\.1 5|"status":5/)
  })
  await fc.assert(property, { ...runs(100), examples: [[Buffer.from(push.replace(host, '999.0.0.1'))]] })
  expect((await fetch(`${listening.url}/healthz`)).status).toBe(200)
  await expectUnharmed()
})
