import * as fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { OwnAbility } from './ability.ts'
import { accessLevels, outranks } from './ranking.ts'

const vocabulary = fc
  .dictionary(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(1, 2))
  .map((terms) => new Map(Object.entries(terms)))
const rarely = fc.constantFrom(false, false, false, true)
const ability = fc.record({
  vocabulary,
  loadedAtMs: fc.nat(2),
  url: fc.constantFrom('x', 'y'),
  access: fc.nat(3),
  isBehind: rarely,
  lacksFiles: rarely,
  isVisible: fc.boolean(),
})

test('among tabs that agree on which URLs answer, the store never comes back to a tab that gave it up', async () => {
  const tabsAndNeeds = [fc.array(ability, { minLength: 2, maxLength: 5 }), fc.subarray(['x', 'y']), vocabulary]
  const neverReturns = fc.property(...tabsAndNeeds, (given, cutOff, needs) => {
    const tabs = given.map((tab) => ({ ...tab, isCutOff: cutOff.includes(tab.url) }))
    const follow = (owners) => {
      for (const next of tabs.filter((tab) => outranks(tab, owners.at(-1), needs))) {
        expect(owners.includes(next)).toBe(false)
        follow([...owners, next])
      }
    }
    for (const tab of tabs) follow([tab])
  })
  await fc.assert(neverReturns, { seed: 1, numRuns: 3000 })
})

function refusedTab(answer) {
  const fetch = vi.spyOn(globalThis, 'fetch').mockImplementation(async () => answer())
  onTestFinished(() => fetch.mockRestore())
  const own = new OwnAbility({ user: 'u', space: 's', sync: { url: 'http://127.0.0.1' } }, async () => 't', new Map())
  const refuse = () => own.learn({ connection: 'offline', lastError: { code: 'unauthorized' }, upgradeNeeded: false })
  refuse()
  return { own, refuse, fetch }
}

test('a tab whose probes pass while its work is refused stops claiming the store', async () => {
  const { own, refuse } = refusedTab(() => Response.json({ results: [] }))
  let claims = 0
  for (let beat = 0; beat < 200; beat++) {
    await own.probe()
    if (refuse()) claims++
  }
  expect(claims).toBe(3)
})

test("probes back off, and a portal's page proves nothing", async () => {
  const { own, fetch } = refusedTab(() => new Response('<p>Sign in to the network'))
  for (let beat = 0; beat < 175; beat++) await own.probe()
  expect([own.current.access, fetch.mock.calls.length]).toEqual([accessLevels.refused, 14])
})
