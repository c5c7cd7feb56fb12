import type { EntityRef, EventContent } from '../wire/types.ts'
import { type Fold, type FoldRecord, resultOf, type Sample } from './fold-record.ts'

const maxEventTypes = 1000
/** These hold for each type of event. */
const maxFailures = 16
const maxFields = 48
const maxValuesPerField = 8
/** A longer string counts only by its length. */
const maxValueChars = 40
const maxDepth = 4
const maxItemsPerList = 4
const defaultMaxRecordChars = 2_000_000
/** For the samples that are neither the first of their type nor failures. */
const maxVariedChars = 512_000
export const maxVariedCharsPerType = 64_000

/** A fold that may become a sample. It is measured and run only when a record is made. */
interface Candidate<Event, Given> {
  /** Absent once a record had no room for it, so that a large state is not held on to. */
  input: { readonly event: Event; readonly given: Given } | undefined
  readonly isFailure: boolean
  /** Samples are saved in the order that they came in, so that the same ones are picked from them again. */
  readonly order: number
  chars?: number
  result?: number
}

/** One place in the data of one type of event, with the folds that had its first values and its extremes. */
class Field<Kept> {
  readonly children = new Map<string | number, Field<Kept>>()
  readonly byValue = new Map<unknown, Kept>()
  least: [size: number, kept?: Kept] = [Infinity]
  most: [size: number, kept?: Kept] = [-Infinity]
}

/** What has been seen of one type of event. */
class EventType<Kept> {
  /** The first fold, and the first failures. */
  readonly essential: Kept[] = []
  readonly root = new Field<Kept>()
  readonly #fields = [this.root]

  get withExtremes(): Kept[] {
    return this.#fields.flatMap(({ least, most }) => [least[1], most[1]].filter((kept) => kept !== undefined))
  }

  get withFirstValues(): Kept[] {
    return this.#fields.flatMap(({ byValue }) => [...byValue.values()])
  }

  /** Gives false if there is no room for another field. */
  note(parent: Field<Kept>, key: string | number, value: unknown, kept: Kept, depth = 0): boolean {
    let field = parent.children.get(key)
    if (!field) {
      if (this.#fields.length > maxFields) return false
      field = new Field()
      this.#fields.push(field)
      parent.children.set(key, field)
    }
    const isList = Array.isArray(value)
    const size = typeof value === 'number' ? value : isList || typeof value === 'string' ? value.length : 0
    if (size < field.least[0]) field.least = [size, kept]
    if (size > field.most[0]) field.most = [size, kept]
    if (typeof value !== 'object' || !value) {
      const { byValue } = field
      // There are few such values, and code tests for each of them.
      const hasRoom = byValue.size < maxValuesPerField || !value || value === true
      if (hasRoom && !byValue.has(value) && `${value}`.length <= maxValueChars) byValue.set(value, kept)
    } else if (depth === maxDepth) return true
    else if (isList) for (const item of value.slice(0, maxItemsPerList)) this.note(field, 0, item, kept, depth + 1)
    else {
      for (const [name, { byValue }] of field.children)
        if (!(name in value || byValue.has(undefined))) byValue.set(undefined, kept)
      for (const name in value) if (!this.note(field, name, value[name as never], kept, depth + 1)) break
    }
    return true
  }
}

type Typed = EntityRef & Pick<EventContent, 'event' | 'schemaVersion'>

const typeOf = ({ entity, event, schemaVersion = 1 }: Typed): string => `${entity}\n${event}\n${schemaVersion}`

/**
 * Picks, from all the folds that fill a cache, a bounded set that is likely to take every branch of the code: for each
 * type of event the first, those that failed, and those with the first values and the extremes of each field.
 */
export class FoldRecorder<Event extends EntityRef & EventContent, Given> {
  readonly #fold: Fold<Event, Given>
  readonly #types = new Map<string, EventType<Candidate<Event, Given>>>()
  #lacksFailure: boolean
  #count = 0

  /** To go on with a saved cache, give its record, which must not have compared as `changed`. */
  constructor(fold: Fold<Event, Given>, record?: FoldRecord<Event, Given>) {
    this.#fold = fold
    this.#lacksFailure = record?.lacksFailure ?? false
    for (const { event, given, ...known } of record?.samples ?? [])
      this.#add(event, given, { ...known, input: { event, given }, order: this.#count++ })
  }

  hasSeen(event: Typed): boolean {
    return this.#types.has(typeOf(event))
  }

  /** Call it for every event that is folded. `given` must not change afterwards. */
  offer(event: Event, given: Given, isFailure = false): void {
    this.#add(event, given, { input: { event, given }, isFailure, order: this.#count++ })
  }

  #add(event: Event, given: Given, candidate: Candidate<Event, Given>): void {
    const name = typeOf(event)
    let type = this.#types.get(name)
    if (!type) {
      if (this.#types.size >= maxEventTypes) return
      type = new EventType()
      this.#types.set(name, type)
    }
    const { essential, root } = type
    if (essential.length <= (candidate.isFailure ? maxFailures : 0)) essential.push(candidate)
    let place = 0
    for (const value of this.#fold.describe?.(event, given) ?? []) type.note(root, place++, value, candidate)
    type.note(root, 'data', event.data, candidate)
  }

  record(maxChars = defaultMaxRecordChars): FoldRecord<Event, Given> {
    const fold = this.#fold
    const kept: [order: number, sample: Sample<Event, Given>][] = []
    let room = maxChars
    const charsOf = (candidate: Candidate<Event, Given>): number =>
      (candidate.chars ??= JSON.stringify(candidate.input).length)
    const tried = new Set<Candidate<Event, Given>>()
    /** Keeps the smallest of them, for as long as that leaves this much room. */
    const keep = (candidates: Candidate<Event, Given>[], roomLeft: number): void => {
      for (const candidate of candidates.sort((left, right) => charsOf(left) - charsOf(right))) {
        if (tried.has(candidate)) continue
        tried.add(candidate)
        const { input, isFailure, order } = candidate
        const chars = charsOf(candidate)
        if (input && room - chars >= roomLeft) {
          room -= chars
          candidate.result ??= resultOf(fold, input)
          kept.push([order, { ...input, isFailure, chars, result: candidate.result }])
        } else candidate.input = undefined
      }
    }
    const types = [...this.#types.values()]
    const essential = types.flatMap((type) => type.essential)
    keep(essential, 0)
    this.#lacksFailure ||= essential.some(({ isFailure, input }) => isFailure && !input)
    room = Math.min(room, maxVariedChars)
    for (const [place, type] of types.entries()) {
      const roomLeft = room - Math.min(maxVariedCharsPerType, room / (types.length - place))
      keep(type.withExtremes, roomLeft)
      keep(type.withFirstValues, roomLeft)
    }
    const samples = kept.sort(([left], [right]) => left - right).map(([, sample]) => sample)
    return { definition: fold.definition, source: fold.source, samples, lacksFailure: this.#lacksFailure }
  }
}
