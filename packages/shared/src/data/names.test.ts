import { expect, test } from 'vitest'
import { resolveLimits } from './limits.ts'
import { checkKey, checkName, checkSpace } from './names.ts'

test.each(['__proto__', 'a/b', '01', ' padded ', 'ü😀', '$5', 'é'.repeat(127)])('%s is an ordinary key', (key) => {
  expect(checkKey(key, 'The key', 255)).toBe(key)
})

test.each([
  ['', 'non-empty string'],
  [7, 'non-empty string'],
  ['a\nb', 'control character'],
  ['a\u0000', 'control character'],
  ['\ud800', 'lone surrogate'],
  ['é'.repeat(128), 'longer than 255 bytes'],
])('the key %j is refused', (key, message) => {
  expect(() => checkKey(key, 'The key', 255)).toThrow(message)
})

test('names that start with $, and spaces that a URL would fold away, are refused', () => {
  expect(() => checkName('$all', 'The entity', 255)).toThrow("kept for Ledgerline's own use")
  expect(() => checkSpace('..', 255)).toThrow('cannot be part of a URL')
})

test.each([
  [{ maxEventByte: 1 }, '"maxEventByte" is not one of'],
  [{ maxEventBytes: 0 }, 'maxEventBytes must be a positive integer'],
  [{ maxNesting: 501 }, 'cannot exceed 500'],
  [{ maxRequestBytes: 1000 }, 'maxAppendBytes cannot exceed maxRequestBytes'],
])('the limits %j are refused', (limits, message) => {
  expect(() => resolveLimits(limits)).toThrow(message)
})
