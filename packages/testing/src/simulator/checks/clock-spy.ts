import type { Model } from '@ledgerline/shared'
import type { Plan, Release } from '../options.ts'

type Definition = Record<string, unknown>

function mapValues(object: unknown, change: (value: Definition) => unknown): Definition {
  return Object.fromEntries(Object.entries(object ?? {}).map(([name, value]) => [name, change(value)]))
}

function spyOn(model: Model, onRead: () => void): Model {
  const watched = (context: object): object =>
    new Proxy(context, {
      get(target, name) {
        if (name === 'now') onRead()
        return Reflect.get(target, name)
      },
    })
  const call = (method: unknown, input: unknown, context: object): unknown =>
    (method as (input: unknown, context: object) => unknown)(input, watched(context))
  const withSpy = (command: Definition): Definition => ({
    ...command,
    decide: (input: unknown, context: object) => call(command.decide, input, context),
  })
  const copies = new Map<unknown, Definition>()
  const entities = mapValues(model.entities, (entity) =>
    copies.set(entity, { ...entity, commands: mapValues(entity.commands, withSpy) }).get(entity),
  )
  const commands = mapValues(model.commands, (command) => ({
    ...withSpy(command),
    entities: (input: unknown, context: object) =>
      mapValues(call(command.entities, input, context), (role) => ({ ...role, entity: copies.get(role.entity) })),
  }))
  // Projections name the entities that were copied, and no story reads them.
  return { ...model, entities, commands, projections: {} } as Model
}

/** The same plan, with models that report each use of a command's `now`: the one way that a clock may matter. */
export function spyOnClock(plan: Plan, onRead: () => void): Plan {
  const spied = (release: Release): Release => ({ ...release, model: spyOn(release.model, onRead) })
  return { ...plan, releases: { current: spied(plan.releases.current), previous: spied(plan.releases.previous) } }
}
