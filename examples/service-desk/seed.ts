import { memory, openStore } from 'ledgerline/client'
import { model } from './model.ts'

const tickets = [
  { key: 'freezer', priority: 1, title: 'Walk-in freezer is not cooling', site: 'Harbour Market' },
  { key: 'boiler', priority: 2, title: 'Boiler loses pressure overnight', site: 'Mill Lane School' },
  { key: 'air-handler', priority: 2, title: 'Air handler rattles at start-up', site: 'Central Library' },
  { key: 'filters', priority: 3, title: 'Quarterly filter change', site: 'Riverside Clinic' },
] as const

const parts = [
  { key: 'relay', name: 'Compressor relay', quantity: 1 },
  { key: 'valve', name: 'Pressure relief valve', quantity: 3 },
  { key: 'belt', name: 'Fan belt', quantity: 6 },
  { key: 'filter', name: 'Panel filter', quantity: 24 },
] as const

/**
 * Gives the desk something to work on, as one more device. An append key has one outcome, so the fixed keys
 * make this safe to run at every start.
 */
export async function seed(syncUrl: string): Promise<void> {
  // Paused, so that each command is decided on an empty ledger, as it was the first time.
  const store = await openStore({ model, storage: memory(), user: 'Dispatch', sync: { url: syncUrl, paused: true } })
  try {
    for (const { key, ...details } of tickets) {
      await store.execute('ticket', key, 'open', details, { appendKey: `seed-open-${key}` })
    }
    for (const { key, name, quantity } of parts) {
      await store.execute('part', key, 'list', { name }, { appendKey: `seed-list-${key}` })
      await store.execute('part', key, 'restock', { quantity }, { appendKey: `seed-restock-${key}` })
    }
    const text = 'It reads −4 °C and is rising. Use the loading bay entrance.'
    await store.execute('ticket', 'freezer', 'comment', { text }, { appendKey: 'seed-comment-freezer' })
    await store.resume()
    await store.sync()
  } finally {
    await store.close()
  }
}
