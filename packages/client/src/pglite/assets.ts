// PGlite's WebAssembly and data. Every tab's worker downloads them as it starts, since it may be offline when its turn
// to own a store comes. Only an owner compiles them.
import { MemoryFS, PGlite, type PGliteOptions } from '@electric-sql/pglite'
import { type ErrorCode, LedgerlineError, messageOf } from '@ledgerline/shared'

/** Generous, because they are 16 MB. */
const downloadTimeoutMs = 120_000
const wasmPageBytes = 64 * 1024

export type Assets = Pick<PGliteOptions, 'pgliteWasmModule' | 'initdbWasmModule' | 'fsBundle'>

interface Download {
  readonly url: string
  /** Absent after a failure. */
  response: Promise<Response> | undefined
}

/** Of `pglite.wasm`, `initdb.wasm` and `pglite.data`, in the order in which PGlite asks for them. */
let downloads: Download[] | undefined
let compiled: Assets | undefined

export function notLoaded(cause: unknown, code: ErrorCode = 'worker-failed'): LedgerlineError {
  const advice = 'Check that pglite.wasm, initdb.wasm and pglite.data are served, and that this device is online.'
  return new LedgerlineError(code, `PGlite could not be loaded. ${advice} ${messageOf(cause)}`, { cause })
}

class NoFiles extends MemoryFS {
  override init(): never {
    throw new Error('This PGlite only asks for its files.')
  }
}

/**
 * Only PGlite knows where the app's bundler has put its files. It asks for them in its constructor, before it compiles
 * anything, so one that can get no further shows their addresses. No other code runs while `fetch` is replaced.
 */
function watchFirstRequests(): Download[] {
  const { fetch } = globalThis
  const seen: Download[] = []
  globalThis.fetch = (url) => {
    const response = fetch(url)
    seen.push({ url: String(url), response: response.then((answer) => answer.clone()) })
    // PGlite leaves a failure unhandled.
    return response.catch(() => new Response(null, { status: 503 }))
  }
  try {
    new PGlite({ fs: new NoFiles(), initialMemory: wasmPageBytes }).waitReady.catch(() => {})
  } finally {
    globalThis.fetch = fetch
  }
  return seen
}

/** Gives the response once all of its body is here. After a failure, the next call asks again. */
async function receive(download: Download): Promise<Response> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`It did not arrive in ${downloadTimeoutMs} ms.`)), downloadTimeoutMs)
  })
  download.response ??= fetch(download.url)
  const whole = download.response.then(async (response) => {
    if (!response.ok) throw new Error(`${download.url} gave the status ${response.status}.`)
    await response.clone().arrayBuffer()
    return response
  })
  try {
    return await Promise.race([whole, late])
  } catch (cause) {
    download.response = undefined
    throw cause
  } finally {
    clearTimeout(timer)
  }
}

async function receiveAll(): Promise<Response[]> {
  downloads ??= watchFirstRequests()
  return Promise.all(downloads.map(receive))
}

/** Downloads in the background. If that fails, it tries again when the device comes online. */
export function prefetchAssets(): void {
  receiveAll().catch(() => addEventListener('online', prefetchAssets, { once: true }))
}

/** Rejects with this code if they cannot be had. */
export async function loadAssets(code?: ErrorCode): Promise<Assets> {
  try {
    const [pgliteWasm, initdbWasm, data] = compiled ? [] : await receiveAll()
    // If the app has started a PGlite of its own, that one has asked for the files, and PGlite has them.
    if (pgliteWasm && initdbWasm && data) {
      const [pgliteWasmModule, initdbWasmModule, fsBundle] = await Promise.all([
        WebAssembly.compileStreaming(pgliteWasm.clone()),
        WebAssembly.compileStreaming(initdbWasm.clone()),
        data.clone().blob(),
      ])
      compiled = { pgliteWasmModule, initdbWasmModule, fsBundle }
    }
    return compiled ?? {}
  } catch (cause) {
    forgetAssets()
    throw notLoaded(cause, code)
  }
}

/** They may be something else than was asked for, such as a portal's sign-in page. */
export function forgetAssets(): void {
  compiled = undefined
  for (const download of downloads ?? []) download.response = undefined
}
