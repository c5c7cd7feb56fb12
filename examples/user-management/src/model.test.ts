import { scenario } from 'ledgerline/testing'
import { describe, expect, test } from 'vitest'
import { model, rosterKey } from '../model.ts'

const manager = { actor: 'manager' }
const alone = scenario(model).given('roster', rosterKey, [
  { event: 'added', data: { name: 'manager', role: 'admin' } },
  { event: 'added', data: { name: 'auditor', role: 'viewer' } },
])
const pair = alone.given('roster', rosterKey, [{ event: 'added', data: { name: 'deputy', role: 'admin' } }])
const viewer = (name: string) => ({ name, role: 'viewer' }) as const
const demoted = (name: string) => [{ event: 'roleChanged', data: viewer(name) }] as const

describe('the roster', () => {
  const stepDown = ['roster', rosterKey, 'setRole', viewer('manager'), manager] as const

  test.for([
    ['lets one of two admins step down', () => pair.when(...stepDown).thenEvents(demoted('manager'))],
    ['keeps its last admin', () => alone.when(...stepDown).thenRejected('last-admin')],
    [
      'keeps one of two admins who both step down offline',
      () =>
        pair
          .when(...stepDown)
          .meanwhile('roster', rosterKey, demoted('deputy'))
          .thenConflict('last-admin'),
    ],
    [
      'keeps one of two admins who demote each other offline',
      () =>
        pair
          .when('roster', rosterKey, 'setRole', viewer('deputy'), manager)
          .meanwhile('roster', rosterKey, demoted('manager'))
          .thenConflict('admins-only'),
    ],
    [
      'lets no viewer add a member',
      () => alone.when('roster', rosterKey, 'add', { name: 'guest' }, { actor: 'auditor' }).thenRejected('admins-only'),
    ],
    [
      'has each name once',
      () => alone.when('roster', rosterKey, 'add', { name: 'auditor' }, manager).thenRejected('name-taken'),
    ],
    [
      'has one first admin',
      () => alone.when('roster', rosterKey, 'addFirstAdmin', { name: 'guest' }).thenRejected('has-admin'),
    ],
  ] as const)('%s', ([, run]) => expect(run()).resolves.toBeUndefined())
})
