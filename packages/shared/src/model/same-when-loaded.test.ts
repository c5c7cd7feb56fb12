import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { freezeJson } from '../data/freeze.ts'
import { defineEntity, defineModel } from './define.ts'
import { foldEvent, foldOwnEvents, unborn } from './fold.ts'
import { compileModel } from './rules.ts'

const ref = { entity: 'thing', entityKey: 'k' }
const count = (length) => Array.from({ length }, (_, at) => at)

function folder(evolves, initial = () => null) {
  const events = Object.fromEntries(Object.entries(evolves).map(([name, evolve]) => [name, { data: z.any(), evolve }]))
  const rules = compileModel(defineModel({ entities: { thing: defineEntity({ initial, events }) } }))
  const step = (before, event, data = null) => foldEvent(rules, ref, before, { eventId: 'e', event, data })
  const first = unborn(rules, 'thing')
  const repeat = (event, times, from = first) => count(times).reduce((folded, at) => step(folded, event, at), from)
  return { rules, first, step, repeat }
}

test('an evolve that sets a property to undefined is warned of once, by its path', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { repeat } = folder({
    sat: (_, at) => ({ seats: { [`seat ${at}`]: undefined } }),
    left: () => ({ seat: null }),
  })
  expect([repeat('sat', 3).state, repeat('left', 3).state]).toEqual([{ seats: {} }, { seat: null }])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('state.seats["seat 0"] to undefined')]])
})

/** Everything that code can learn of a value, but for which of its parts are one object. */
function inspect(value) {
  if (typeof value !== 'object' || !value) return value
  const parts = Reflect.ownKeys(value).map((key) => {
    const { value: child, ...traits } = Object.getOwnPropertyDescriptor(value, key)
    return [key, traits, inspect(child)]
  })
  return [Object.getPrototypeOf(value) === (Array.isArray(value) ? Array : Object).prototype, parts]
}
const load = (state) => JSON.parse(JSON.stringify(state), (_, part) => Object.freeze(part))

const hidden = (object, key, value) => Object.defineProperty(object, key, { value })
const getter = (object, key) => Object.defineProperty(object, key, { get: () => 1, enumerable: true })
const record = (size) => Object.fromEntries(count(size).map((at) => [`k${at}`, at]))
class Stack extends Array {}

const oddities = {
  'an undefined property': () => [{ a: undefined, b: 1 }, { b: 1 }],
  'a __proto__ key beside one': () => [{ ['__proto__']: 1, a: undefined }, { ['__proto__']: 1 }],
  '-0': () => [
    { a: -0, b: [-0] },
    { a: 0, b: [0] },
  ],
  'a match with its index': () => ['ab'.match(/b/), ['b']],
  'a null prototype': () => [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  'an inherited property': () => [Object.create(Object.assign(Object.create(null), { a: 1 })), {}],
  'a hidden toJSON': () => [hidden({ a: 1 }, 'toJSON', () => 'other'), { a: 1 }],
  ...Object.fromEntries(
    [2, 200].flatMap((size) => [
      [`a property on a list of ${size}`, () => [Object.assign(count(size), { total: 1 }), count(size)]],
      [`a subclass list of ${size}`, () => [Stack.from(count(size)), count(size)]],
      [`a getter among ${size} keys`, () => [getter(record(size), 'a'), { ...record(size), a: 1 }]],
      [`a symbol among ${size} keys`, () => [{ ...record(size), [Symbol()]: 1 }, record(size)]],
      [`a hidden property among ${size} keys`, () => [hidden(record(size), 'a', 1), record(size)]],
      [`undefined among ${size} keys`, () => [{ ...record(size), a: undefined }, record(size)]],
    ]),
  ),
}

describe.each(Object.entries(oddities))('%s', (_, make) => {
  test.each([
    ['as it is', (value) => ({ part: value })],
    ['frozen by the model', (value) => Object.freeze({ part: Object.freeze(value) })],
  ])('is folded as it would be loaded, %s', (_, wrap) => {
    const made = () => wrap(make()[0])
    const { first, repeat } = folder({ set: made }, made)
    for (const state of [first.state, repeat('set', 1).state, repeat('set', 3).state, freezeJson(made(), 'row')])
      expect(inspect(state)).toEqual(inspect(load({ part: make()[1] })))
  })
})

test.each([
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Map(), {}],
  [NaN, null],
  [() => {}, undefined],
  [new Array(1), [null]],
  [
    [undefined, Symbol()],
    [null, null],
  ],
  [new Array(200), Array(200).fill(null)],
])('what JSON lacks is refused, but becomes what JSON makes of it inside a frozen part (%#)', (part, loaded) => {
  const { repeat } = folder({ bare: () => ({ part }), frozen: () => Object.freeze({ part }) })
  expect(repeat('bare', 1).skipped.message).toContain('state.part')
  expect(repeat('frozen', 1)).toStrictEqual({ head: 'e', version: 1, state: load({ part: loaded }) })
})

test('frozen parts that can never be saved still fold, and so does a state that grows deeper with each event', () => {
  const loop = { big: 1n }
  Object.freeze(Object.assign(loop, { left: loop, right: loop }))
  const { repeat } = folder({ loop: () => loop, nest: (previous) => ({ previous }) })
  expect(repeat('loop', 2).state.left.big).toBe(1n)
  expect(repeat('nest', 1200).skipped).toBeUndefined()
})

test('the next event sees no trace of an undefined property, nor of a property on a long list', () => {
  const { first, step, repeat } = folder(
    {
      add: ({ list }, at) => ({ list: [...list, at], seen: 'total' in list }),
      mark: ({ list }) => ({ list: Object.assign([...list], { total: 1 }) }),
      free: () => ({ holder: { code: undefined } }),
      look: ({ holder }) => 'code' in holder,
    },
    () => ({ list: [] }),
  )
  expect(step(step(first, 'free'), 'look').state).toBe(false)
  expect(step(repeat('mark', 3, repeat('add', 200)), 'add').state.seen).toBe(false)
})

describe('a long list', () => {
  /** An `evolve` that appends, and runs `misdeed` when its event says so. */
  function withMisdeed(misdeed) {
    const add = ({ list }, data) => (data === 'now' && misdeed(list)) || { list: list.concat([{ at: data }]) }
    const tools = folder({ add }, () => ({ list: [] }))
    return { ...tools, long: tools.repeat('add', 200), items: count(200).map((at) => ({ at })) }
  }

  test('reaches evolve unfrozen during a fold, and every other reader frozen', () => {
    const { long, step } = withMisdeed((list) => ({ list: [...list], wasFrozen: Object.isFrozen(list) }))
    const { state } = { ...step(long, 'add', 'now') }
    expect([state.wasFrozen, Object.isFrozen(state.list), Object.isFrozen(long.state.list)]).toEqual([
      false,
      true,
      true,
    ])
  })

  test.each([
    (list) => void list.push(1),
    (list) => void list.reverse(),
    (list) => void list.splice(5, 1, {}),
    (list) => void Object.assign(list[7], { at: 0 }),
    (list) => ({ list: [...list], last: list.pop() }),
    (list) => ({ list: [...list], first: list.fill(0, 0, 1)[0] }),
    (list) => ({ list: Object.freeze(list.reverse()) }),
    (list) => list.reverse().missing.method(),
  ])('that evolve changes fails the event as a frozen one does, and stays whole: %s', (misdeed) => {
    const { long, step, items } = withMisdeed(misdeed)
    const after = step(long, 'add', 'now')
    expect(after.skipped).toEqual(step({ ...long }, 'add', 'now').skipped)
    expect(after.skipped.code).toBe('model-error')
    expect([long.state, after.state]).toEqual([{ list: items }, { list: items }])
  })

  test('cannot be written to in vain by an event that is about to be stored', () => {
    const { rules, long } = withMisdeed((list) => void list.push(list.pop()))
    expect(() => foldOwnEvents(rules, ref, long, [{ eventId: 'e', event: 'add', data: 'now' }])).toThrow('Cannot')
  })

  test('loses a property that evolve adds only now and then', () => {
    const { long, step } = withMisdeed((list) => ({ list: Object.assign([...list], { total: 1 }) }))
    expect(Object.keys(step(long, 'add', 'now').state.list)).toHaveLength(200)
  })

  test('has only its new items visited', () => {
    let visits = 0
    const ownKeys = () => {
      visits++
      return []
    }
    const item = () => new Proxy({}, { ownKeys })
    const { repeat } = folder({ turn: (list) => [...list.slice(3), item(), item(), item()] }, () =>
      count(1000).map(item),
    )
    visits = 0
    repeat('turn', 10)
    expect(visits).toBeLessThan(30 * 10)
  })
})

test('any run of edits gives the states of a fold that saves and loads after each event, whichever are read', async () => {
  const values = [0, -0, 'a', null, { a: undefined }, [-0]]
  const pick = (n) => structuredClone(values[n % values.length])
  const edits = {
    append: (s, n) => ({ ...s, list: [...s.list, pick(n)] }),
    prepend: (s, n) => ({ ...s, list: [pick(n), ...s.list] }),
    replace: (s, n) => ({ ...s, list: s.list.map((item, at) => (at % 50 === n ? pick(n) : item)) }),
    negate: (s) => ({ ...s, list: s.list.map((item) => (item === 0 ? -0 : item)) }),
    remove: (s, n) => ({ ...s, list: s.list.filter((_, at) => at % 70 !== n) }),
    reverse: (s) => ({ ...s, list: s.list.toReversed() }),
    swap: (s) => ({ ...s, list: s.other, other: s.list }),
    branch: (s, n) => ({ ...s, other: s.list, list: s.list.concat([n]) }),
    put: (s, n) => ({ ...s, byKey: { ...s.byKey, [`k${n}`]: n % 4 ? pick(n) : undefined } }),
    spoil: (s, n) => ({ ...s, list: [...(n % 3 ? s.list : s.list.fill(`spoilt ${s.list[0]}`))] }),
  }
  const initial = () => ({ list: count(150).map((at) => ({ at })), other: count(150), byKey: record(150) })
  const { first, step } = folder(edits, initial)
  const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(49), fc.nat(4))
  const check = (run) => {
    const pairs = [[first, load(initial())]]
    for (const [name, n, chance] of run) {
      const [folded, loaded] = pairs.at(-1)
      if (chance === 0) expect(folded.state).toEqual(loaded)
      pairs.push([step(folded, name, n), name === 'spoil' && n % 3 === 0 ? loaded : load(edits[name](loaded, n))])
    }
    for (const [folded, loaded] of pairs) expect(folded.state).toStrictEqual(loaded)
    const [folded, loaded] = pairs.at(-1)
    expect(inspect(folded.state)).toEqual(inspect(loaded))
  }
  await fc.assert(fc.property(fc.array(edit, { minLength: 15, maxLength: 25 }), check), { seed: 1, numRuns: 30 })
})
