import { expect, onTestFinished, test, vi } from 'vitest'
import { createWorld } from '../../../client/test/world.ts'
import { model } from '../../../shared/test/bank.ts'
import { serve, statuses } from '../../test/client.ts'

const list = (count, item = '{}') => `[${`${item},`.repeat(count - 1)}${item}]`
function append(key, ...payloads) {
  const events = payloads.map((data) => `{"event":"written","data":${data}}`)
  return `{"writes":[{"entity":"note","entityKey":"${key}","previousId":null,"events":[${events}]}],"appendKey":"${key}"}`
}
const pushOf = (...appends) => `{"appends":[${appends}]}`

function watchParsing() {
  const parse = vi.spyOn(JSON, 'parse')
  onTestFinished(() => parse.mockRestore())
  return () => Math.max(0, ...parse.mock.calls.map(([text]) => text.length))
}

test.each([
  ['as appends', () => `{"appends":${list(2_700_000)}}`],
  ['beside the appends', () => `{"appends":[],"other":${list(2_700_000)}}`],
  ['in several appends', () => pushOf(...[...'abcdefgh'].map((key) => append(key, list(340_000))))],
])('8 MB of tiny objects %s get 413, and are never parsed', async (_, body) => {
  const longestParsed = watchParsing()
  const response = await serve().post(body())
  expect([response.status, (await response.json()).code]).toEqual([413, 'too-large'])
  expect(longestParsed()).toBeLessThan(100_000)
})

test.each([
  ['objects', () => [list(2_700_000)], 'maxAppendBytes is 5242880'],
  ['numbers', () => [list(4_000_000, '0')], 'maxAppendBytes is 5242880'],
  ['objects within the limits on bytes', () => Array(5).fill(list(340_000)), 'too many tiny'],
])('a lone append of millions of %s gets a recorded refusal, and is never parsed', async (_, payloads, cause) => {
  const longestParsed = watchParsing()
  const { post } = serve()
  const send = async (...data) => (await (await post(pushOf(append('a', ...data)))).json()).results
  const results = await send(...payloads())
  expect(results).toEqual([
    { appendKey: 'a', status: 'refused', code: 'too-large', message: expect.stringContaining(cause) },
  ])
  expect(await send(...payloads())).toEqual(results)
  expect(statuses(await send('1'))).toEqual(['append-key-reused'])
  expect(longestParsed()).toBeLessThan(100_000)
})

test.each([
  ['a lone append of 350,000 points', () => [append('a', ...Array(5).fill(list(70_000, '{"x":1,"y":2}')))]],
  ['the heaviest batch that a device makes', () => [...'ab'].map((key) => append(key, list(43_000, '[[[[[]]]]]')))],
  ['a long text of brackets', () => [...'abc'].map((key) => append(key, `"${list(300_000)}"`))],
])('%s passes', async (_, make) => {
  const appends = make()
  const { results } = await (await serve().post(pushOf(...appends))).json()
  expect(statuses(results)).toEqual(appends.map(() => 'committed'))
})

test("a device's append that is too heavy for the server ends in its inbox, and its other work passes", async () => {
  const world = createWorld({ model, limits: { maxAppendBytes: 1_000_000 } })
  const north = await world.device('north')
  const events = Array(2).fill({ event: 'written', data: Array(210_000).fill({}) })
  const { appendKey } = await north.store.append('note', 'n', events, { expect: 'new' })
  await north.run('deposit', { amount: 1 })
  await north.sync()
  expect(await north.store.conflicts.list()).toMatchObject([{ appendKey, reason: { code: 'too-large' } }])
  expect(await world.story()).toEqual(['north deposited 1'])
})
