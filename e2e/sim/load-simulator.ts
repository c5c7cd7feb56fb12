import { enableCompileCache, flushCompileCache, registerHooks } from 'node:module'
import type { SimulationFailure, SimulationOptions } from 'ledgerline/testing'
import { applyPlant, type Plant } from './plants.ts'

export type Found = Pick<SimulationFailure, 'seed' | 'rule' | 'story' | 'message'>
type Search = (options: Pick<SimulationOptions, 'seed' | 'runs' | 'story'>) => Promise<Found | undefined>

const sourceOf = (file: string): string => new URL(`../../packages/${file}`, import.meta.url).href
const entries = new Map([
  ['ledgerline', sourceOf('shared/src/index.ts')],
  ['ledgerline/testing', sourceOf('testing/src/testing.ts')],
])

/** Loads the simulator from the source, with one bug planted or with none. A thread can do this once. */
export async function loadSimulator(plant?: Plant): Promise<Search> {
  let isPlanted = false
  enableCompileCache()
  registerHooks({
    resolve: (specifier, context, next) => next(entries.get(specifier) ?? specifier, context),
    load(url, context, next) {
      const loaded = next(url, context)
      if (!plant || url !== sourceOf(plant.file)) return loaded
      isPlanted = true
      return { ...loaded, source: applyPlant(plant, String(loaded.source)) }
    },
  })
  const { simulate } = await import('ledgerline/testing')
  const { scenario } = await import('./scenario.ts')
  if (plant && !isPlanted) throw new Error(`"${plant.name}" no longer applies: ${plant.file} is not loaded.`)
  flushCompileCache()
  Error.stackTraceLimit = 0
  return (options) =>
    simulate({ ...scenario, ...options }).then(
      () => undefined,
      (thrown: SimulationFailure) => {
        if (thrown.name !== 'SimulationFailure') throw thrown
        return { seed: thrown.seed, rule: thrown.rule, story: thrown.story, message: thrown.message }
      },
    )
}
