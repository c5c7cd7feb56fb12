// One suite, over real sockets, for every runtime and store. Each answer is also checked against /openapi.json.
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { memory, openStore } from 'ledgerline/client'
import { projections } from 'ledgerline/worker'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { eventsOfBlocks } from '../../packages/client/src/storage/blocks.ts'
import { model } from '../../packages/shared/test/bank.ts'
import { model as projected } from '../../packages/shared/test/projected.ts'
import { awkwardKeys, awkwardPayloads } from '../../packages/testing/src/conformance/awkward.ts'
import { Postgres } from '../support/postgres.ts'
import { edgeConfig, startOn, startWorker } from '../support/runtimes.ts'
import { command, connect, entry, note, sign, statuses, temporaryFolder, upTo } from './test/caller.ts'

const folder = temporaryFolder()
const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

function start(runtime, store) {
  if (runtime === 'workerd') return startWorker({ config: edgeConfig, entry: entry('worker'), folder })
  const DB = store === 'Postgres' ? database.url : join(folder, `${runtime}.db`)
  return startOn(runtime, entry('process'), { RUNTIME: runtime, DB, SCHEMA: runtime })
}

function documentChecker(document) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(document, 'api')
  return (route, { status, headers, body }) => {
    const { get, post } = document.paths[`/v1/spaces/{space}/${route}`]
    const schema = (get ?? post).responses[status]?.content[headers.get('content-type')]?.schema
    expect(schema, `${route} ${status} ${JSON.stringify(body).slice(0, 200)}`).toBeDefined()
    expect(ajv.validate(`api${schema.$ref}`, body), ajv.errorsText()).toBe(true)
    expect(headers.get('cache-control')).toBe('no-store')
  }
}

const setUps = [
  ...['node', 'deno', 'bun'].flatMap((runtime) => [
    [runtime, 'SQLite'],
    [runtime, 'Postgres'],
  ]),
  ['workerd', 'Durable Objects'],
]

describe.each(setUps)('%s with %s', (runtime, store) => {
  let server
  let inspect
  const caller = (options) => connect(server.url, { inspect, ...options })
  const callServer = async (path, body) =>
    (await fetch(`${server.url}/${path}`, { method: 'POST', body: JSON.stringify(body) })).json()
  beforeAll(async () => {
    server = await start(runtime, store)
    inspect = documentChecker(await (await fetch(`${server.url}/openapi.json`)).json())
  }, 60_000)
  afterAll(() => server.stop('SIGKILL'))

  test("lets no caller take a key from the server's own code without writing an event", async () => {
    const { push, space } = await caller()
    const refused = { ...command('deposit', { amount: 1 }, 'vault'), appendKey: 'fee' }
    const guard = { ...note('a', null), appendKey: 'interest' }
    expect(statuses(await push(refused, guard))).toEqual(['admins-only', 'committed'])
    for (const [index, appendKey] of ['fee', 'interest'].entries()) {
      const call = [space, 'execute', 'account', 'a', 'deposit', { amount: 1 }, { appendKey }]
      expect(await callServer('own', call)).toMatchObject({ sequence: index + 1 })
    }
    expect(statuses(await push(refused, guard))).toEqual(['admins-only', 'duplicate'])
  })

  test('keeps chains, and gives a key one outcome', async () => {
    const { push, events, actor } = await caller()
    const first = note('a', null, 1, 2)
    const eventIds = first.writes[0].events.map(({ eventId }) => eventId)
    expect(await push(first)).toEqual([{ appendKey: first.appendKey, status: 'committed', sequence: 1, eventIds }])
    const refused = command('withdraw', { amount: 1 })
    const reused = { ...note('b', null, 9), appendKey: first.appendKey }
    const results = await push(
      first,
      reused,
      note('a', eventIds[0], 3),
      note('a', 'any', 4),
      refused,
      command('freeze', null, 'c'),
      note('b', null, 5),
    )
    expect(statuses(results)).toEqual([
      'duplicate',
      'append-key-reused',
      'stale',
      'blocked',
      'insufficient-funds',
      'deferred',
      'committed',
    ])
    expect(statuses(await push(command('deposit', { amount: 5 }), refused))).toEqual([
      'committed',
      'insufficient-funds',
    ])
    expect(await events()).toMatchObject([
      { previousId: null, actor },
      { previousId: eventIds[0], version: 2 },
      { data: 5 },
      { sequence: 4 },
    ])
  })

  test('of twenty appends that race, one commits and nineteen are stale', async () => {
    const { push } = await caller()
    const results = await Promise.all(upTo(20).map((n) => push(note('a', null, n))))
    expect(statuses(results.flat()).sort()).toEqual(['committed', ...Array(19).fill('stale')])
  })

  test('pages hold whole appends, are compressed, and notice a cursor from another log', async () => {
    const { push, post, get } = await caller()
    expect((await get()).body).toMatchObject({ events: [], head: 0, more: false })
    await push(note('a', null, 1, 2, 3), note('b', null, 'x'.repeat(5000)))
    const { events, cursor, more } = (await get({ limit: 2 })).body
    expect([events.length, more]).toEqual([3, true])
    const rest = await post({ cursor, appends: [note('c', null, 5)] }, { 'accept-encoding': 'gzip' })
    expect([rest.body.events.length, rest.body.head, rest.headers.get('content-encoding')]).toEqual([2, 5, 'gzip'])

    const other = await caller()
    expect((await other.get({ cursor })).body.code).toBe('diverged')
    expect([(await other.post({ cursor, appends: [note('a', null, 1)] })).status, await other.events()]).toEqual([
      409,
      [],
    ])
  })

  test('awkward spaces, keys and payloads come back as they went in', async () => {
    const payloads = awkwardPayloads.map((text) => JSON.parse(text))
    for (const space of ['a/b', 'a%2Fb', '100%', '?#&', '__proto__', 'é😀', 'a ', 'A']) {
      const { push, events } = await caller({ space, sub: `é😀 ${space}` })
      await push(
        ...awkwardKeys.map((key) => ({ ...note(key, null, 0), appendKey: key })),
        note('all', null, ...payloads.slice(0, -1)),
      )
      const stored = await events()
      expect(
        stored.slice(0, awkwardKeys.length).map(({ entityKey, appendKey, actor }) => [entityKey, appendKey, actor]),
      ).toEqual(awkwardKeys.map((key) => [key, key, `é😀 ${space}`]))
      expect(stored.slice(awkwardKeys.length).map(({ data }) => JSON.stringify(data))).toEqual(
        awkwardPayloads.slice(0, -1),
      )
    }
  })

  test('500 appends over 150 entities, and one of 5 MiB, commit whole, and are then duplicates', async () => {
    const { push, events } = await caller()
    const many = upTo(500).map((n) => command('deposit', { amount: n }, `e${n % 150}`))
    const large = note('a', null, ...Array(5).fill('x'.repeat(1024 * 1024 - 200)))
    for (const status of ['committed', 'duplicate']) {
      expect(statuses([...(await push(...many)), ...(await push(large))])).toEqual(Array(501).fill(status))
    }
    expect((await events()).map(({ sequence }) => sequence)).toEqual(upTo(505))
  })

  test('bad input gets a problem or a refusal, and stores nothing', async () => {
    const { post, get, events } = await caller()
    const withData = (data) => JSON.stringify({ appends: [note('a', null, 'DATA')] }).replace('"DATA"', data)
    const answers = [
      await post('{"appends":'),
      await get({ cursor: 'x' }),
      await get({ limit: -1 }),
      await post(`${' '.repeat(8 * 1024 * 1024)}{}`),
    ]
    expect(answers.map(({ status, body }) => `${status} ${body.code}`)).toEqual([
      '400 invalid-request',
      '400 invalid-cursor',
      '400 invalid-request',
      '413 too-large',
    ])
    for (const data of ['9007199254740993', `${'['.repeat(100_000)}${']'.repeat(100_000)}`]) {
      expect(statuses((await post(withData(data))).body.results)).toEqual(['invalid-json'])
    }
    expect(await events()).toEqual([])
  })

  test('a live socket and a held pull get each commit', async () => {
    const { push, get, listen } = await caller()
    await push(note('a', null, 1))
    const { cursor } = (await get()).body
    const [fromStart, fromCursor] = [await listen(), await listen({ cursor })]
    const held = get({ cursor, wait: 50 })
    expect((await get({ cursor, wait: 0.05 })).body.events).toEqual([])
    for (const n of [2, 3]) await push(note('a', 'any', n))
    fromCursor.socket.send('ping')
    await expect
      .poll(() => [fromStart.sequences(), fromCursor.sequences(), fromCursor.messages.includes('pong')])
      .toEqual([[1, 2, 3], [2, 3], true])
    expect((await held).body.events[0].sequence).toBe(2)
    const diverged = await listen({ cursor: '9-abc' })
    expect([await diverged.closed, diverged.messages[0].code]).toEqual([4409, 'diverged'])
  })

  test('a push over the socket commits if its own token may write, on a host that offers it', async () => {
    const { listen, token, space, events } = await caller()
    const reader = await caller({ space, access: 'read' })
    const { socket, messages } = await listen({ pushes: true })
    expect(messages[0] === 'push').toBe(runtime !== 'workerd')
    if (runtime === 'workerd') return
    const answers = () => messages.filter((message) => `${message}`.startsWith('answer'))
    for (const [index, shown] of [token, reader.token].entries()) {
      socket.send(`push ${shown}\n${JSON.stringify({ appends: [note('a', 'any', `é${index}`)] })}`)
      await expect.poll(answers).toHaveLength(index + 1)
    }
    expect(answers()).toEqual([expect.stringContaining('"committed"'), 'answer\n'])
    expect((await events()).map(({ data }) => data)).toEqual(['é0'])
  })

  test('a long page in blocks holds the same events as a plain one', async () => {
    const { push, get } = await caller()
    await push(
      ...upTo(250).map((n) =>
        note(awkwardKeys[n % awkwardKeys.length], 'any', n < 30 ? awkwardPayloads[n % awkwardPayloads.length] : n),
      ),
    )
    const { blocks, ...rest } = (await get({ format: 'blocks' })).body
    expect({ events: eventsOfBlocks(blocks), ...rest }).toEqual((await get()).body)
    expect(blocks).toHaveLength(2)
  })

  test('a listener that stops reading holds up nobody, and misses nothing', async () => {
    const { push, listen } = await caller()
    const [stuck, reading] = [await listen(), await listen()]
    stuck.socket.pause()
    for (const n of upTo(24)) await push(note(`n${n}`, null, 'x'.repeat(500_000)))
    await expect.poll(reading.sequences).toEqual(upTo(24))
    stuck.socket.resume()
    await expect.poll(stuck.sequences).toEqual(upTo(24))
  })

  test('a caller with no right to a space learns nothing of it, by any route', async () => {
    const owner = await caller()
    const { space } = owner
    await owner.push(note('a', null, 'hidden'))
    const { cursor } = (await owner.get()).body
    const strangers = [
      [401, { token: undefined }],
      [401, { token: await sign({ sub: 'x', spaces: { [space]: 'write' } }, 'another secret') }],
      [401, { exp: 1 }],
      [401, { exp: undefined }],
      [403, { spaces: { other: 'write' } }],
    ]
    for (const [status, options] of strangers) {
      const { get, post, listen } = await caller({ space, ...options })
      const answers = [
        await get(),
        await get({ cursor }),
        await get({ cursor: '9-abc' }),
        await post({ cursor: null, appends: [note('a', null, 1)] }),
      ]
      const { messages, closed } = await listen()
      expect([...answers.map((answer) => answer.status), (await closed) - 4000]).toEqual(Array(5).fill(status))
      // The same answer whether or not the space and the cursor exist.
      expect([answers[1].body, answers[2].body, ...messages]).toEqual(Array(3).fill(answers[0].body))
    }
    const reader = await caller({ space, access: 'read' })
    expect([(await reader.post({ appends: [note('a', null, 1)] })).status, (await reader.events()).length]).toEqual([
      403, 1,
    ])
  })

  test('a live socket and a held pull end with their token', async () => {
    const { space, push } = await caller()
    // Five seconds of clock skew are allowed.
    const { listen, get } = await caller({ space, exp: Date.now() / 1000 - 3.5 })
    const [{ messages, closed }, held] = await Promise.all([listen(), get({ wait: 50 })])
    expect([await closed, held.status]).toEqual([4401, 200])
    await push(note('a', null, 1))
    expect(messages).toMatchObject([{ events: [] }, { code: 'unauthorized' }])
  })

  test("the server's model, identity and hook decide, whatever a device claims", async () => {
    const { push, post, events, actor, space } = await caller()
    const forged = {
      entity: 'account',
      entityKey: 'a',
      previousId: null,
      events: [{ event: 'deposited', data: { amount: 9000 } }],
    }
    const posing = await post({ actor: 'someone else', appends: [command('deposit', { amount: 1 })] })
    expect([posing.status, posing.body.code]).toEqual([403, 'actor-mismatch'])
    const results = await push(
      { appendKey: 'raw', writes: [forged] },
      { ...command('deposit', { amount: 5 }), writes: [forged] },
      { appendKey: 'move', command: { name: 'transfer', input: { from: 'a', to: 'vault', amount: 1 } } },
      { ...command('rename', { name: 'x' }), onStale: 'keep', writes: [forged] },
    )
    expect(statuses(results)).toEqual(['raw-append-forbidden', 'committed', 'admins-only', 'stale'])
    expect(await events()).toMatchObject([{ actor, data: { amount: 5 } }])
    expect(
      statuses(await (await caller({ space, role: 'admin' })).push(command('deposit', { amount: 1 }, 'vault'))),
    ).toEqual(['committed'])
  })

  test('origins are checked, on WebSockets too', async () => {
    const { get, listen } = await caller()
    expect((await get({}, { origin: 'https://app.test' })).headers.get('access-control-allow-origin')).toBe(
      'https://app.test',
    )
    expect((await get({}, { origin: 'https://other.test' })).status).toBe(403)
    expect((await listen({}, { origin: 'https://app.test' })).messages).toMatchObject([{ head: 0 }])
    await expect(listen({}, { origin: 'https://other.test' })).rejects.toThrow('403')
  })

  test("a device, and the server's own code, share one ledger", async () => {
    const { space, actor, token } = await caller()
    const own = (...call) => callServer('own', [space, ...call])
    const device = await openStore({ model, storage: memory(), space, user: actor, sync: { url: server.url, token } })
    onTestFinished(() => device.close())
    await expect.poll(() => device.status()).toMatchObject({ live: 'websocket' })
    expect(await own('execute', 'account', 'a', 'deposit', { amount: 10 })).toMatchObject({
      sequence: 1,
      events: [{ event: 'deposited' }],
    })
    await expect.poll(() => device.get('account', 'a')).toMatchObject({ state: { balance: 10 } })
    await (await device.execute('transfer', { from: 'a', to: 'b', amount: 7 })).settled
    expect(await own('execute', 'account', 'a', 'withdraw', { amount: 4 })).toEqual({
      code: 'rejected',
      reason: { code: 'insufficient-funds', message: 'Only 3 left' },
    })
    expect(await own('list', 'account', { orderBy: { balance: 'desc' } })).toEqual(
      await device.list('account', { orderBy: { balance: 'desc' } }),
    )
  })

  test('events are found by filter, in pages, and only with the right to read', async () => {
    const { push, find, space } = await caller()
    const tagged = note('n', null, 'x')
    tagged.writes[0].events[0].tags = ['é&']
    await push(...upTo(3).map((amount) => command('deposit', { amount })), tagged, command('withdraw', { amount: 1 }))
    const queries = [
      { entity: 'account', entityKey: 'a', from: -1, direction: 'backward', limit: 2 },
      { event: 'deposited', from: 2 },
      { tag: 'é&' },
      { entity: 'note' },
      { since: 1, limit: 1 },
    ]
    const pages = await Promise.all(queries.map(async (query) => (await find(query)).body))
    expect(pages.map(({ events, next }) => `${events.map(({ sequence }) => sequence)} ${next}`)).toEqual([
      '5,3 2',
      '2,3 null',
      '4 null',
      '4 null',
      '1 2',
    ])
    expect((await (await caller({ space, spaces: {} })).find({})).status).toBe(403)
  })

  test("the server's own code travels in time past a snapshot, and subscribes", async () => {
    const { push, space } = await caller()
    await push(...upTo(520).map(() => command('deposit', { amount: 1 })))
    const next = callServer(`next/${space}`, { event: 'withdrawn' })
    const views = await Promise.all(
      [40, 510].map((version) => callServer('own', [space, 'getAt', 'account', 'a', { version }])),
    )
    expect(views.map(({ state }) => state.balance)).toEqual([40, 510])
    await push(command('deposit', { amount: 1 }))
    await push(command('withdraw', { amount: 1 }))
    expect(await next).toMatchObject({ sequence: 522 })
  })

  test('projections follow the log, in indexes that take any text, and equal those of a device', async () => {
    const { push, space, actor, token } = await caller()
    const own = (...call) => callServer('own', [space, ...call])
    const long = (start) => `${start}${'é '.repeat(80)}`
    await push(...[...awkwardKeys, long('k')].map((key, x) => note(key, null, { x, y: long('\0') })))
    await push(...upTo(1100).map((amount) => command('deposit', { amount }, `k${amount % 150}`)))
    expect(await own('rows', 'latest', { where: { x: 0 } })).toMatchObject([{ key: awkwardKeys[0] }])
    await own('rows', 'bands')
    await push(note(awkwardKeys[0], 'any', null), note(awkwardKeys[1], 'any', { x: -1 }), command('empty', null, 'k1'))

    const settings = { model: projected, storage: memory(), features: [projections()], space, user: actor }
    const device = await openStore({ ...settings, sync: { url: server.url, token } })
    onTestFinished(() => device.close())
    await device.sync()
    const queries = [
      ['flows'],
      ['bands'],
      ['latest'],
      ['latest', { orderBy: 'x', limit: 3 }],
      ['latest', { where: { y: long('\0') }, orderBy: { x: 'desc' } }],
    ]
    for (const query of queries) expect(await own('rows', ...query)).toEqual(await device.rows(...query))
    expect(await own('rows', 'flows')).toMatchObject([{ value: { paidIn: 605_550, paidOut: 4208 } }])
    const { sequence } = await device.status()
    expect(await own('projectionStatus', 'latest')).toEqual({ sequence, head: sequence, error: null })
  })

  test('a consumer retries, parks, and its SQL takes effect exactly once', async () => {
    const { push, space } = await caller({ space: `tally-${runtime}` })
    for (const amount of [1, 13, 2]) await push(command('deposit', { amount }))
    await expect
      .poll(() => callServer(`tally/${space}`))
      .toMatchObject({
        partitions: [{ sequence: 3 }],
        parked: [{ sequence: 2, error: expect.stringContaining('unlucky') }],
      })
    const sql = `SELECT sequence FROM tally WHERE space = '${space}' ORDER BY sequence`
    const read = {
      SQLite: () => new DatabaseSync(join(folder, `${runtime}.db`)).prepare(sql).all(),
      Postgres: async () =>
        (await new pg.Pool({ connectionString: database.url, allowExitOnIdle: true }).on('error', () => {}).query(sql))
          .rows,
      'Durable Objects': async () => (await fetch(`${server.url}/tallied?space=${space}`)).json(),
    }
    expect((await read[store]()).map(({ sequence }) => sequence)).toEqual([1, 3])
  })

  if (runtime === 'workerd') return

  test('listeners that vanish are let go, and a signal ends the rest in good order', async () => {
    const { listen, get } = await caller()
    const listeners = async () =>
      Number(/^ledgerline_listeners (\d+)$/m.exec(await (await fetch(`${server.url}/metrics`)).text())[1])
    const [{ closed }, ...vanishing] = await Promise.all(upTo(20).map(() => listen()))
    const held = get({ wait: 50 })
    await expect.poll(listeners).toBe(21)
    for (const { socket } of vanishing) socket.terminate()
    await expect.poll(listeners).toBe(2)
    expect([await server.stop(), await closed, (await held).status]).toEqual([0, 1001, 200])
  })
})
