import { freezeJson } from '../data/freeze.ts'
import { isObject } from '../data/json.ts'
import { LedgerlineError, messageOf, quote } from '../errors.ts'
import {
  definitionsIn,
  demand,
  type EntityRules,
  fingerprintOfEntity,
  functionAt,
  type Rules,
  versionOf,
} from '../model/rules.ts'
import type { Rows } from './types.ts'

/** With `maxIndexedChars`, these keep an index's entry within what Postgres can index. */
const maxIndexFields = 3
const maxIndexes = 16

export interface ProjectionRules {
  readonly name: string
  readonly entities: ReadonlyMap<string, EntityRules>
  readonly withStates: boolean
  readonly initial: unknown
  /** The first has no fields: it is the order of the keys. */
  readonly indexes: readonly (readonly string[])[]
  readonly project: (event: unknown, rows: Rows<unknown>) => unknown
  /** Saved rows are used only under the fingerprint that they were built with. */
  readonly fingerprint: string
}

function compileEntities(rules: Rules, given: unknown, where: string): Map<string, EntityRules> {
  const entities = definitionsIn(given, `${where}'s entities`).map(([name, definition]) => {
    const [entity, found] = [rules.entities.get(name), rules.entityOf.get(definition)]
    demand(entity && (found === entity || found === 'ambiguous'), where, `names ${quote(name)}, unlike the model`)
    return [name, entity] as const
  })
  demand(entities.length > 0, where, 'names no entities')
  return new Map(entities)
}

function compileIndexes(given: unknown, where: string): string[][] {
  const indexes = Array.isArray(given) ? given.map((fields) => [fields].flat()) : undefined
  const isIndex = (fields: unknown[]): boolean =>
    fields.length > 0 && fields.length <= maxIndexFields && fields.every((field) => typeof field === 'string')
  demand(
    indexes && indexes.length <= maxIndexes && indexes.every(isIndex),
    where,
    `takes at most ${maxIndexes} indexes, each a field or an array of up to ${maxIndexFields}`,
  )
  return [[], ...indexes]
}

function compileProjection(rules: Rules, name: string, definition: Record<string, unknown>): ProjectionRules {
  const where = `The projection ${quote(name)}`
  const entities = compileEntities(rules, definition.entities, where)
  const indexes = compileIndexes(definition.indexes ?? [], where)
  const withStates = definition.withStates === true
  const makeInitial = functionAt<() => unknown>(definition, 'initial', where)
  let initial: unknown
  try {
    initial = freezeJson(makeInitial(), 'row')
  } catch (cause) {
    demand(false, where, `has no valid initial row: ${messageOf(cause)}`)
  }
  const sources = Array.from(entities.values(), fingerprintOfEntity).sort()
  const fingerprint = JSON.stringify([versionOf(definition, where), withStates, initial, indexes, sources])
  return {
    name,
    entities,
    withStates,
    initial,
    indexes,
    fingerprint,
    project: functionAt(definition, 'project', where),
  }
}

/** Apart from `compileModel`, so that an app with no projections does not load it. */
export function compileProjections(rules: Rules | undefined): Map<string, ProjectionRules> {
  if (!rules) return new Map()
  return new Map(
    definitionsIn(rules.projections, "The model's projections").map(([name, definition]) => {
      demand(isObject(definition) && definition.kind === 'projection', quote(name), 'must come from defineProjection')
      return [name, compileProjection(rules, name, definition)]
    }),
  )
}

export function projectionNamed<Value>(projections: ReadonlyMap<string, Value>, name: unknown): Value {
  const found = projections.get(name as string)
  if (!found) throw new LedgerlineError('unknown-projection', `The model has no projection ${quote(String(name))}.`)
  return found
}
