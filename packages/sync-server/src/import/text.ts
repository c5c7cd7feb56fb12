// From the bytes of a file, however it was saved, to text with "\n" at the end of each line.
import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { LedgerlineError, messageOf } from '@ledgerline/shared'
import { badAt, badInput } from './source.ts'

type Chunks<Chunk> = AsyncIterable<Chunk>

/** Reads at least `size` of a stream's start, and gives it with the whole stream again. */
export async function peek<Chunk extends Buffer | string>(
  chunks: Chunks<Chunk>,
  size: number,
): Promise<[start: Chunk[], all: Chunks<Chunk>]> {
  const iterator = chunks[Symbol.asyncIterator]()
  const start: Chunk[] = []
  for (let length = 0; length < size; ) {
    const { done, value } = await iterator.next()
    if (done) break
    start.push(value)
    length += value.length
  }
  async function* all(): AsyncGenerator<Chunk> {
    yield* start
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  return [start, all()]
}

/** The first bytes, one character each. */
export async function peekMagic(bytes: Chunks<Buffer>): Promise<[magic: string, all: Chunks<Buffer>]> {
  const size = 16
  const [start, all] = await peek(bytes, size)
  return [Buffer.concat(start).toString('latin1', 0, size), all]
}

export const sqliteMagic = 'SQLite format 3\0'

const foreignFiles = [
  [sqliteMagic, 'a SQLite database. Give its path, and unpack it first if it is compressed'],
  ['PK\x03\x04', 'a workbook or a ZIP archive. Save the sheet as CSV, or unpack it'],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook. Save the sheet as CSV'],
] as const

async function* gunzip(bytes: Chunks<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* pipeline(Readable.from(bytes, { objectMode: false }), createGunzip({ chunkSize: 64 * 1024 }), () => {})
  } catch (cause) {
    if (cause instanceof LedgerlineError) throw cause
    throw badInput(`The gzip file is cut short or damaged (${messageOf(cause)}).`)
  }
}

/** What the file marks wins. UTF-16 also shows in the zero half of its first letter. */
function encodingOf(magic: string, given: string | undefined): string {
  if (magic.startsWith('\xef\xbb\xbf')) return 'utf-8'
  if (magic.startsWith('\xff\xfe')) return 'utf-16le'
  if (magic.startsWith('\xfe\xff')) return 'utf-16be'
  return given ?? (magic[0] === '\0' ? 'utf-16be' : magic[1] === '\0' ? 'utf-16le' : 'utf-8')
}

function countLines(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}

async function* decode(bytes: Chunks<Buffer>, encoding: string): AsyncGenerator<string> {
  // The lenient twin keeps step, so that it can show where the strict one failed.
  const [strict, lenient] = [new TextDecoder(encoding, { fatal: true }), new TextDecoder(encoding)]
  let line = 1
  let endedInReturn = false
  const next = (chunk?: Buffer): string => {
    const decoded = lenient.decode(chunk, { stream: chunk !== undefined })
    const text = (endedInReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded).replace(/\r\n?/g, '\n')
    if (decoded) endedInReturn = decoded.endsWith('\r')
    try {
      strict.decode(chunk, { stream: chunk !== undefined })
    } catch {
      if (!chunk) throw badAt('Line', line, 'the file is cut short inside a character, or needs another --encoding')
      const advice = 'Name its encoding, such as --encoding windows-1252'
      const at = line + countLines(text.slice(0, text.indexOf('\ufffd')))
      throw badAt('Line', at, `the text is not ${strict.encoding.toUpperCase()}. ${advice}`)
    }
    line += countLines(text)
    return text
  }
  for await (const chunk of bytes) yield next(chunk)
  yield next()
}

export async function readText(file: Chunks<Buffer>, encoding: string | undefined): Promise<Chunks<string>> {
  const [packedMagic, packed] = await peekMagic(file)
  const [magic, bytes] = await peekMagic(packedMagic.startsWith('\x1f\x8b') ? gunzip(packed) : packed)
  for (const [start, what] of foreignFiles) if (magic.startsWith(start)) throw badInput(`The input is ${what}.`)
  return decode(bytes, encodingOf(magic, encoding))
}
