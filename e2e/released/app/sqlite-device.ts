import { openStore } from 'ledgerline/client'
import { sqlite } from 'ledgerline/sqlite'
import { ledgerOptions } from './ledger-options.ts'

export function open(folder: string, user: string, url: string): Promise<object> {
  return openStore({ ...ledgerOptions(sqlite(folder)), user, sync: { url, token: user, paused: true } })
}
