import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { z } from 'zod'
import type { Edit } from './model.ts'

export interface Trace {
  readonly edits: readonly Edit[]
  readonly endContent: string
}

const Patch = z.tuple([z.int(), z.int(), z.string()])
const File = z.object({ endContent: z.string(), txns: z.array(z.object({ patches: z.array(Patch) })) })

/** Reads an editing trace as JSON, gzipped or not. */
export function readTrace(path: string): Trace {
  const bytes = readFileSync(path)
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b
  const parsed = File.safeParse(
    JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(isGzip ? gunzipSync(bytes) : bytes)),
  )
  if (!parsed.success)
    throw new Error(`${path} is not an editing trace: ${z.prettifyError(parsed.error).slice(0, 300)}`)
  return { edits: parsed.data.txns.flatMap(({ patches }) => patches), endContent: parsed.data.endContent }
}
