import { resolve } from 'node:path'
import { readTrace } from './read-trace.ts'
import { replay } from './replay.ts'

const usage = `Usage: npm run paper -- FILE

Replays an editing trace (JSON, gzipped or not) as one entity, through Chromium and a sync server,
and checks that a fresh device ends with the trace's text. It prints times in milliseconds.`

try {
  const [file, ...extra] = process.argv.slice(2)
  if (!file || file.startsWith('-') || extra.length > 0) throw new Error(usage)
  // npm runs scripts from the root of the project, and says where it was called.
  const trace = readTrace(resolve(process.env.INIT_CWD ?? '.', file))
  console.log(JSON.stringify(await replay(trace), null, 2))
  console.log(
    `After ${trace.edits.length} edits, the fresh device has the expected ${trace.endContent.length} characters.`,
  )
} catch (thrown) {
  console.error((thrown as Error).message)
  process.exitCode = 1
}
