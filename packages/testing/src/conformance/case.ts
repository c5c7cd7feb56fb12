import { canonicalJson } from '@ledgerline/shared'

/** One check of an adapter, for any test runner. `run` throws if the adapter fails it. */
export interface ConformanceCase<Subject> {
  readonly name: string
  run(subject: Subject): Promise<void>
}

const maxShownChars = 600

/** Compares as JSON, with no assertion library, so that a suite also runs in a worker or a Durable Object. */
export function expectSame(actual: unknown, expected: unknown, what: string): void {
  const [got, wanted] = [canonicalJson(actual), canonicalJson(expected)]
  if (got === wanted) return
  let from = 0
  while (got[from] === wanted[from]) from++
  const excerpt = (text: string): string => text.slice(Math.max(from - maxShownChars / 3, 0)).slice(0, maxShownChars)
  throw new Error(`${what}:\n  expected ${excerpt(wanted)}\n  received ${excerpt(got)}`)
}
