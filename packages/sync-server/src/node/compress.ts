import { promisify } from 'node:util'
import zlib from 'node:zlib'
import type { Host } from '../http/host.ts'

const { BROTLI_PARAM_QUALITY, ZSTD_c_compressionLevel } = zlib.constants
/** Each output chunk costs a turn of the event loop. */
const chunkSize = 256 * 1024

/** The quickest first, each at a quick level: event IDs are random, so working harder gains little. */
const encoders = [
  ['zstd', zlib.zstdCompress, { chunkSize, params: { [ZSTD_c_compressionLevel]: 1 } }],
  ['br', zlib.brotliCompress, { chunkSize, params: { [BROTLI_PARAM_QUALITY]: 1 } }],
  ['gzip', zlib.gzip, { chunkSize, level: 1 }],
] as const

/** Runs off the main thread, so that the next page is read meanwhile. Node 20 has no zstd. */
export const compress: NonNullable<Host['compress']> = async (text, accepts) => {
  const [encoding, encode, options] = encoders.find(([name, encode]) => encode !== undefined && accepts(name)) ?? []
  if (!encoding) return undefined
  return { encoding, bytes: await promisify(encode as typeof zlib.gzip)(text, options) }
}
