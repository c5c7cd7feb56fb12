import { listen, sqlite } from 'ledgerline/bun'
import { run } from './run.ts'

await run(listen, sqlite)
