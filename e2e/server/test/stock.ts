// Builds of one app, and what a test asks each of them.
import { defineModel } from 'ledgerline'
import { note } from '../../../packages/shared/test/bank.ts'
import { calls, stockModel } from '../../../packages/shared/test/stock.ts'

const builds = { first: {}, helper: { recount: () => 0 } }

export function modelOf(build) {
  const { entities, projections } = stockModel(builds[build])
  const { written } = note.events
  const evolve = (state, line) => {
    calls.evolve++
    return written.evolve(state, line)
  }
  const counted = { ...note, events: { written: { ...written, evolve } } }
  return defineModel({ entities: { ...entities, note: counted }, projections })
}

export async function survey(space) {
  calls.evolve = 0
  const { lines } = (await space.get('note', 'long')).state
  const { stock } = (await space.get('item', 'a')).state
  const overdraft = await space.execute('item', 'a', 'issue', stock + 1).catch(({ code }) => code)
  const [{ value: total }] = await space.rows('totals')
  const text = [lines.length, ...new Set(lines)]
  return { stock, total, overdraft, text, foldedTheLog: calls.evolve >= 500 }
}
