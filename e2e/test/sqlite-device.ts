// Deposits 10. With a server's URL it syncs and ends; without, it stays until its input closes.
import { openStore } from 'ledgerline/client'
import { sqlite } from 'ledgerline/sqlite'
import { model } from '../../packages/shared/test/bank.ts'

const [folder = '', url] = process.argv.slice(2)
try {
  const store = await openStore({ model, storage: sqlite(folder), sync: url ? { url } : undefined })
  const { appendKey } = await store.execute('account', 'a', 'deposit', { amount: 10 })
  if (url) {
    await store.sync()
    console.log(`balance ${(await store.get('account', 'a')).state.balance}`)
    await store.close()
  } else {
    console.log(JSON.stringify({ appendKey, pid: process.pid }))
    process.stdin.on('end', () => store.close()).resume()
  }
} catch (error) {
  console.log((error as { code: string }).code)
}
