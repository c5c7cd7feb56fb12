import { makeWorker } from '@livestore/adapter-web/worker'
import { makeWsSync } from '@livestore/sync-cf/client'
import { schema } from './schema.ts'

// The port differs from run to run, so the page passes the URL in the sync payload.
makeWorker({ schema, sync: { backend: (args) => makeWsSync(args.payload as { url: string })(args) } })
