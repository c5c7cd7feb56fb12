import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { entry, temporaryFolder } from './test/caller.ts'

const folder = temporaryFolder()

test.each([
  ['keystrokes', 3001, 503_000],
  ['keystrokes that are each due a snapshot', 3001, 503_000],
  ['one push over many documents that are each due a snapshot', 3001, 150_001],
  ['one append over many documents', 2, 150_001],
  ['short pushes over many documents', 3000, 50_000],
])(
  'a server with large states takes 3,000 writes in the heap of an edge isolate: %s',
  async (load, committed, length) => {
    const flags = ['--max-old-space-size=96', '--max-semi-space-size=8']
    const { stdout } = await promisify(execFile)(process.execPath, [
      ...flags,
      entry('documents'),
      load,
      join(folder, `${load}.db`),
    ])
    expect(JSON.parse(stdout)).toEqual({ committed, length })
  },
)
