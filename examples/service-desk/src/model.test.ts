import { commandId, scenario } from 'ledgerline/testing'
import { expect, test } from 'vitest'
import { model } from '../model.ts'

const north = { actor: 'North van' }
const south = { actor: 'South van' }
const details = { title: 'Freezer is warm', site: 'Harbour Market', priority: 1 } as const
const opened = scenario(model).given('ticket', 'freezer', [{ event: 'opened', data: { ...details, at: 0 } }])
const stocked = opened.given('part', 'relay', [
  { event: 'listed', data: { name: 'Relay' } },
  { event: 'restocked', data: { quantity: 1 } },
])
const takeRelay = stocked.when('takePart', { ticket: 'freezer', part: 'relay', quantity: 1 }, south)

/** Vitest is set to fail a test that never calls `expect`. */
function story(name: string, play: () => Promise<void>): void {
  test(name, () => expect(play()).resolves.toBeUndefined())
}

story('a ticket records who opened it, and when', () =>
  scenario(model)
    .when('ticket', 'freezer', 'open', details, { ...north, now: 9000 })
    .thenEvents([{ event: 'opened', data: { ...details, at: 9000 } }])
    .thenState('ticket', 'freezer', { openedBy: 'North van', openedAt: 9000 }),
)

story('only the van that holds a ticket resolves it', () =>
  opened
    .given('ticket', 'freezer', [{ event: 'claimed' }], north)
    .when('ticket', 'freezer', 'resolve', undefined, south)
    .thenRejected({ code: 'not-yours', message: 'North van has this ticket.' }),
)

story('of two claims, the later goes to the inbox', () =>
  opened
    .when('ticket', 'freezer', 'claim', undefined, south)
    .meanwhile('ticket', 'freezer', [{ event: 'claimed' }], north)
    .thenConflict('already-claimed')
    .thenState('ticket', 'freezer', { claimedBy: 'North van' }),
)

story('reopening what someone else has reopened does nothing', () =>
  opened
    .given('ticket', 'freezer', [{ event: 'claimed' }, { event: 'resolved' }], north)
    .when('ticket', 'freezer', 'reopen', undefined, south)
    .meanwhile('ticket', 'freezer', [{ event: 'reopened' }], north)
    .thenEvents([]),
)

story('a comment stays, whatever has become of the ticket', () =>
  opened
    .when('ticket', 'freezer', 'comment', { text: 'On my way' }, south)
    .meanwhile('ticket', 'freezer', [{ event: 'claimed' }, { event: 'resolved' }], north)
    .thenState('ticket', 'freezer', { resolved: true, comments: [{ author: 'South van', text: 'On my way' }] }),
)

story('a person chooses between two edits', () =>
  opened
    .when('ticket', 'freezer', 'edit', { priority: 3 }, south)
    .meanwhile('ticket', 'freezer', [{ event: 'edited', data: { priority: 2 } }], north)
    .thenConflict('stale'),
)

story('taking a part changes the stock and the ticket together', () =>
  takeRelay.thenEvents([
    { entity: 'part', entityKey: 'relay', event: 'taken', data: { quantity: 1 } },
    {
      entity: 'ticket',
      entityKey: 'freezer',
      event: 'partUsed',
      data: { id: commandId(), name: 'Relay', quantity: 1 },
    },
  ]),
)

story('the last part goes to one van only', () =>
  takeRelay
    .meanwhile('part', 'relay', [{ event: 'taken', data: { quantity: 1 } }], north)
    .thenConflict({ message: 'Relay is out of stock.' })
    .thenState('part', 'relay', { stock: 0 })
    .thenState('ticket', 'freezer', { partsUsed: [] }),
)
