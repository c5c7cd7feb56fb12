import { listen, sqlite } from 'ledgerline/deno'
import { run } from './run.ts'

await run(listen, sqlite)
