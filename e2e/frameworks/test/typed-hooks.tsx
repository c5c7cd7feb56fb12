// What must compile, and what must not. The test copies it next to the README's model.
import { defineModel, defineProjection } from 'ledgerline'
import { live, memory, openStore } from 'ledgerline/client'
import { createHooks, useLive } from 'ledgerline/react'
import { model as bank } from './model.ts'

const totals = defineProjection({ entities: bank.entities, initial: () => ({ sum: 0 }), project() {} })
const model = defineModel({ entities: bank.entities, projections: { totals } })
const hooks = createHooks(({ user }: { user: string }) => openStore({ model, storage: memory(), user }))
const { StoreProvider, useStore, useEntity, useList, useRows, useStatus, useConflicts } = hooks
const Bare = createHooks(() => openStore({ model, storage: memory() })).StoreProvider

export function Typed() {
  useEntity('account', 'a').state.balance satisfies number
  useList('account', { orderBy: 'balance' })[0].state.balance satisfies number
  useRows('totals', { where: { sum: { gt: 1 } } })[0].value.sum satisfies number
  useStatus('pending') satisfies number
  useStatus().synced satisfies boolean
  useConflicts()[0].appendKey satisfies string
  const account = useLive(live(useStore()).entity('account', 'a'))
  if (account.status === 'ready') account.value.state.balance satisfies number

  // @ts-expect-error: it may be loading
  account.value.state
  // @ts-expect-error: no such entity
  useEntity('acount', 'a')
  // @ts-expect-error: no such field
  useEntity('account', 'a').state.total
  // @ts-expect-error: no such field
  useList('account', { orderBy: 'total' })
  // @ts-expect-error: no such projection
  useRows('account')
  // @ts-expect-error: no such field
  useRows('totals')[0].value.balance
  // @ts-expect-error: no such field
  useStatus('waiting')
  // @ts-expect-error: an amount is a number
  useStore().execute('account', 'a', 'deposit', { amount: '1' })
  return (
    <Bare>
      <StoreProvider params={{ user: 'ana' }} />
      {/* @ts-expect-error: it needs its params */}
      <StoreProvider />
    </Bare>
  )
}
