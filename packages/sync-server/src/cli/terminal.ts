import { fstatSync } from 'node:fs'
import { SingleBar } from 'cli-progress'

/** Control characters, and those that break lines or turn the direction of the text around them. */
const unprintable = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu
const maxBufferedChars = 64 * 1024

/** Escapes as JSON does, so that a line of JSON keeps its value. A tab can only be white space there. */
export function printable(text: string): string {
  const escaped = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return text.replaceAll('\t', ' ').replace(unprintable, escaped)
}

/** For people, on standard error. */
export function note(line: string): void {
  console.error(printable(line))
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`
}

export function isClosedPipe(thrown: unknown): boolean {
  return (thrown as { closedPipe?: boolean } | undefined)?.closedPipe === true
}

function write(text: string): Promise<void> {
  // The callback reports a failure. With no listener, it would also end the process.
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {})
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (cause?: NodeJS.ErrnoException | null) => {
      if (!cause) return resolve()
      const failure = new Error(`Cannot write the output: ${cause.message}`, { cause })
      reject(Object.assign(failure, { closedPipe: cause.code === 'EPIPE' || cause.code === 'ECONNRESET' }))
    })
  })
}

/** Writes to standard output, no faster than it is read. Only a terminal gets the lines escaped. */
export async function printLines(lines: Iterable<string> | AsyncIterable<string>): Promise<void> {
  let text = ''
  for await (const line of lines) {
    text += `${process.stdout.isTTY ? printable(line) : line}\n`
    if (text.length < maxBufferedChars) continue
    await write(text)
    text = ''
  }
  if (text) await write(text)
}

/** Whether standard output is a terminal, or a pipe to something like `jq`, whose lines a bar would tear. */
export function mayReachScreen(): boolean {
  const output = fstatSync(process.stdout.fd)
  return process.stdout.isTTY || output.isFIFO() || output.isSocket()
}

/** A bar on standard error, if that is a terminal. It leaves nothing on the screen. */
export class Progress {
  #bar: SingleBar | undefined

  /** Without a total, it counts the bytes so far. */
  start(step: string, total: number | undefined): void {
    this.stop()
    if (!process.stderr.isTTY) return
    const megabytes = (_: unknown, { value }: { value: number }): string => `${step} ${(value / 1e6).toFixed(1)} MB`
    const format = total ? `${step} [{bar}] {percentage}%, {eta_formatted} left` : megabytes
    // With line wrap left on, no mode of the terminal needs to be put back after a kill.
    this.#bar = new SingleBar({ format, barsize: 30, clearOnComplete: true, linewrap: true, gracefulExit: false })
    this.#bar.start(total || Number.MAX_SAFE_INTEGER, 0)
  }

  advance(amount = 1): void {
    this.#bar?.increment(amount)
  }

  stop(): void {
    this.#bar?.stop()
    this.#bar = undefined
  }
}
