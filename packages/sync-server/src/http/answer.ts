import { utf8Length } from '@ledgerline/shared'
import type { Context } from 'hono'
import type { Host } from './host.ts'

/** A shorter answer goes out sooner as it is. */
const minCompressedChars = 4096

function accepts(header: string | undefined, encoding: string): boolean {
  return (header ?? '').split(',').some((offer) => {
    const [name, weight = 'q=1'] = offer.split(';').map((part) => part.trim().toLowerCase())
    return name === encoding && Number(weight.slice(2)) > 0
  })
}

/** Sends JSON that no cache may keep, through the host's compression if it has one. */
export async function answer(context: Context, json: string, compress?: Host['compress']): Promise<Response> {
  const headers = { 'content-type': 'application/json', 'cache-control': 'no-store' }
  const offered = context.req.header('accept-encoding')
  const packed = json.length >= minCompressedChars && (await compress?.(json, (name) => accepts(offered, name)))
  if (!packed) return context.body(json, 200, { ...headers, 'content-length': `${utf8Length(json)}` })
  const { bytes, encoding } = packed
  return context.body(bytes, 200, { ...headers, 'content-length': `${bytes.length}`, 'content-encoding': encoding })
}
