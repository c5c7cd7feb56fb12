import { quote } from '@ledgerline/shared'
import { createSyncServer } from '../create-server.ts'
import { isLoopback } from '../http/origins.ts'
import { listen } from '../node/listen.ts'
import { type CliCommand, usageError } from './flags.ts'
import { defaultDatabase, loadModel, openDatabase } from './sources.ts'

const flags = {
  db: { value: 'URL', help: `sqlite:FILE or memory: (default ${defaultDatabase})` },
  port: { value: 'N', help: 'Port to listen on; 0 picks a free one (default 8787)' },
  host: { value: 'ADDRESS', help: 'Address to listen on (default 127.0.0.1)' },
  model: { value: 'FILE', help: 'A module that exports "model". With it, the server decides each command' },
  origin: {
    value: 'URL',
    multiple: true,
    help: 'A web origin that may call the server; repeatable (default: loopback ones)',
  },
  'allow-anonymous': { help: 'Let everyone who reaches the server read and write; needed beyond loopback' },
} as const

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text)
  throw usageError(`--port must be a number from 0 to 65535, not ${quote(text)}.`)
}

/** A second signal gets the default handling, and so ends a shutdown that hangs. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop)
      resolve()
    }
    process.on('SIGINT', stop).on('SIGTERM', stop)
  })
}

export const serve: CliCommand<typeof flags> = {
  summary: 'Run a sync server.',
  example: 'ledgerline serve --db sqlite:app.db --model ./model.js',
  flags,
  async run({ db = defaultDatabase, host = '127.0.0.1', origin: origins, ...values }) {
    const port = readPort(values.port ?? '8787')
    const allowAnonymous = values['allow-anonymous'] || 'loopback'
    if (allowAnonymous === 'loopback' && !isLoopback(host)) {
      const risk = 'would let anyone who reaches it read and write every space'
      throw usageError(`Listening on ${quote(host)} ${risk}. Add --allow-anonymous if you mean that.`)
    }
    const model = values.model === undefined ? undefined : await loadModel(values.model)
    const server = createSyncServer({ storage: openDatabase(db), model, origins, allowAnonymous })
    try {
      const stopped = stopSignal()
      const listening = await listen(server, { port, host })
      console.log(
        `Ledgerline is listening on ${listening.url} (${db}, ${model ? 'deciding with the model' : 'no model'})`,
      )
      await stopped
      await listening.close()
    } finally {
      await server.close()
    }
    console.log('Ledgerline has stopped.')
  },
}
