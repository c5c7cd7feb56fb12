import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { canonicalJson, sameJson } from './compare.ts'
import { freezeJson } from './freeze.ts'
import { toJson } from './json.ts'

test('a copy is what every replica reads back from JSON', async () => {
  await fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      expect(toJson(value, 'data')).toEqual(JSON.parse(JSON.stringify(value)))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('-0 becomes 0, undefined properties go, and proxies are read through', () => {
  const copy = toJson(new Proxy({ zero: -0, gone: undefined, list: new Proxy([1], {}) }, {}), 'data')
  expect(structuredClone(copy)).toStrictEqual({ zero: 0, list: [1] })
})

test('__proto__ is an ordinary key', () => {
  const copy = toJson(JSON.parse('{"__proto__":{"admin":true}}'), 'data')
  expect(JSON.stringify(copy)).toBe('{"__proto__":{"admin":true}}')
  expect(copy.admin).toBeUndefined()
})

const cycle = { inner: {} }
cycle.inner.back = cycle

test.each([
  [{ a: [1, NaN] }, 'data.a[1] is NaN'],
  [{ 'unit price': Infinity }, 'data["unit price"] is infinite'],
  [{ a: 1n }, 'data.a is a bigint'],
  [{ a: new Date() }, 'data.a is a Date'],
  [{ a: new Map() }, 'data.a is a Map'],
  [{ a: new Uint8Array(1) }, 'data.a is a Uint8Array'],
  [{ a() {} }, 'data.a is a function'],
  [[undefined], 'data[0] is undefined'],
  [new Array(1), 'data[0] is undefined'],
  [cycle, 'data.inner.back contains itself'],
])('what JSON would alter is refused by its path (%#)', (value, message) => {
  expect(() => toJson(value, 'data')).toThrow(message)
})

test('nesting is allowed up to the limit and no further', () => {
  expect(toJson([[[1]]], 'data', 3)).toEqual([[[1]]])
  expect(() => toJson([[[[1]]]], 'data', 3)).toThrow('nested deeper than 3')
})

test('a frozen state cannot be changed at any depth', () => {
  const state = freezeJson({ lines: [{ text: 'a' }] }, 'state')
  expect(() => state.lines.push({})).toThrow(TypeError)
  expect(() => Object.assign(state.lines[0], { text: 'b' })).toThrow(TypeError)
  expect(() => freezeJson({ at: new Date() }, 'state')).toThrow('state.at is a Date')
})

test('canonical JSON does not depend on the order of keys', () => {
  expect(canonicalJson({ b: [{ d: 1, c: undefined }], a: null })).toBe('{"a":null,"b":[{"d":1}]}')
})

test('values are the same exactly when their canonical JSON is', async () => {
  const small = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 0, '0', false),
      fc.array(tie('value'), { maxLength: 1 }),
      fc.dictionary(fc.constantFrom('0', 'a', 'toString', '__proto__'), fc.option(tie('value'), { nil: undefined }), {
        maxKeys: 2,
      }),
    ),
  })).value
  const agrees = (left, right) => sameJson(left, right) === (canonicalJson(left) === canonicalJson(right))
  await fc.assert(fc.property(small, small, agrees), { seed: 1, numRuns: 5000 })
  expect(sameJson({ a: 1, b: [{ c: undefined }] }, { b: [{}], a: 1 })).toBe(true)
})
