import { expect, onTestFinished, test } from 'vitest'
import { edgeConfig, startWorker } from '../support/runtimes.ts'
import { connect, entry, note, statuses, temporaryFolder } from './test/caller.ts'

const folder = temporaryFolder()

test('a Durable Object refuses 8 MB of tiny objects unparsed, and goes on', async () => {
  const server = await startWorker({ config: edgeConfig, entry: entry('worker'), folder })
  onTestFinished(() => server.stop('SIGKILL'))
  const { post, push } = await connect(server.url)
  const tiny = Array(2_700_000).fill({})
  const { status, body } = await post({ appends: tiny })
  expect([status, body.detail]).toEqual([413, expect.stringContaining('too many arrays, objects and values')])
  expect(await push(note('a', null, tiny))).toMatchObject([
    { code: 'too-large', message: expect.stringContaining('The append has over') },
  ])
  expect(statuses(await push(note('a', null, 1)))).toEqual(['committed'])
}, 60_000)
