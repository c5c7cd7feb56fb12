import { PGlite } from '@electric-sql/pglite'

/** What Postgres answers each kind of message with, unless it reports an error. */
const completions: Record<string, string> = {
  P: 'parseComplete',
  B: 'bindComplete',
  E: 'commandComplete',
  Q: 'commandComplete',
}

/**
 * PGlite swallows what is thrown inside Postgres, such as a stack overflow, and goes on as if the statement had found
 * no rows. This notices the missing answer, and runs nothing more: a half-run statement must not be committed.
 */
export class WatchedPglite extends PGlite {
  #crash: Error | undefined

  override async execProtocolStream(
    ...[message, options]: Parameters<PGlite['execProtocolStream']>
  ): ReturnType<PGlite['execProtocolStream']> {
    if (this.#crash) throw this.#crash
    const answers = await super.execProtocolStream(message, options)
    const expected = completions[String.fromCharCode(message[0] ?? 0)]
    if (!expected || answers.some(({ name }) => name === expected)) return answers
    this.#crash = new Error('Postgres stopped in the middle of a statement, as it does when memory or stack runs out.')
    throw this.#crash
  }

  override async close(): Promise<void> {
    if (!this.#crash) await super.close()
  }
}
