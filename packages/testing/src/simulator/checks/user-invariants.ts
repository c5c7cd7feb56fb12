import { type Model, messageOf } from '@ledgerline/shared'
import type { States } from '../options.ts'
import type { Scene } from '../world/scene.ts'

const maxStateChars = 600

export function checkInvariants(
  { plan, verdict }: Pick<Scene, 'plan' | 'verdict'>,
  where: string,
  states: States<Model>,
): void {
  for (const [name, holds] of plan.invariants) {
    let cause = ''
    try {
      const result = holds(states)
      if (result instanceof Promise) {
        result.catch(() => {})
        throw new Error('it gave a promise, and must be synchronous')
      }
      if (result !== false) continue
    } catch (thrown) {
      cause = ` It threw: ${messageOf(thrown)}`
    }
    const shown = Object.entries(states).flatMap(([entity, rows]) =>
      rows.map(({ entityKey, state }) => `${entity} ${JSON.stringify(entityKey)} ${JSON.stringify(state)}`),
    )
    verdict.fail(name, `${where} ${shown.join(', ').slice(0, maxStateChars) || 'nothing'}.${cause}`)
  }
}
