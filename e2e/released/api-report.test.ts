import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { findLosses } from '../../tools/api-losses.ts'
import { Release, releases } from './builds.ts'

const current = readFileSync(join(import.meta.dirname, '../../docs/api-report.txt'), 'utf8')
const first = new Release('0.1.0-6442a57').apiReport()

test.each(releases())('the API report has every name and member of $name', (release) => {
  expect(findLosses(release.apiReport(), current)).toEqual([])
})

test.each([
  ['an export', '  live\n  memory\n', '  live\n', ['ledgerline/client memory']],
  ['an entry point', 'ledgerline/pglite\n  pglite\n\n', '', ['ledgerline/pglite pglite']],
  ['a method', '  pause(): Promise<void>;\n', '', ['Store pause']],
  ['a method named get', '  get(key: string): Value | undefined;\n', '', ['Rows get']],
  ['an option within a parameter', 'readonly discardPending?: boolean;', '', ['Store discardPending']],
  ['a member of a union', " | 'outbox-full'", '', ["ErrorCode 'outbox-full'"]],
  [
    'a member of a type that is not exported',
    '  reset(from?: number): Promise<void>;\n',
    '',
    ['ConsumerControl reset'],
  ],
  [
    'a base',
    'interface EventRow extends NewRow, Position',
    'interface EventRow extends NewRow',
    ['EventRow sequence', 'EventRow token'],
  ],
])('the loss of %s is noticed', (_, from, to, losses) => {
  expect(findLosses(first, first.replace(from, to))).toEqual(losses)
})

test('a type that is not exported may be renamed, and a parameter too, but its members must stay', () => {
  const renamed = first.replaceAll('ConsumerControl', 'ConsumerHandle').replace('reset(from?', 'reset(sequence?')
  expect(findLosses(first, renamed)).toEqual([])
  expect(findLosses(first, renamed.replace('retryParked(', 'retry('))).toEqual(['ServerSpace retryParked'])
})
