import { postgres } from 'ledgerline/postgres'
import { createSyncServer } from 'ledgerline/server'
import { expect, onTestFinished, test } from 'vitest'
import { fullStock, stockAppend } from '../../packages/shared/test/stock.ts'
import { Postgres } from '../support/postgres.ts'
import { edgeConfig, startWorker } from '../support/runtimes.ts'
import { entry, temporaryFolder } from './test/caller.ts'
import { modelOf, survey } from './test/stock.ts'

const folder = temporaryFolder()

/** 500 of these are over the 2 MB that a Durable Object takes in a row. */
const line = '€😀'.repeat(700)
const lines = (appendKey) => ({
  appendKey,
  writes: [
    { entity: 'note', entityKey: 'long', previousId: 'any', events: Array(100).fill({ event: 'written', data: line }) },
  ],
})

async function onWorkerd() {
  const worker = await startWorker({ config: edgeConfig, entry: entry('stock'), folder })
  onTestFinished(() => worker.stop('SIGKILL'))
  return {
    request: (path, init) => fetch(`${worker.url}${path}`, init),
    surveyOf: async (build) => (await fetch(`${worker.url}/?build=${build}`)).json(),
  }
}

async function onPostgres() {
  const database = new Postgres()
  await database.start()
  onTestFinished(() => database.close())
  const run = async (model, work) => {
    const server = createSyncServer({ model, storage: postgres({ url: database.url }), allowAnonymous: true })
    return work(server).finally(() => server.close())
  }
  return {
    request: (path, init) => run(undefined, async (server) => server.request(path, init)),
    surveyOf: (build) => run(modelOf(build), (server) => survey(server.space())),
  }
}

test.each([
  ['a Durable Object', onWorkerd],
  ['Postgres', onPostgres],
])('on %s, two builds each fold once, and a large state comes back from its parts', async (_, start) => {
  const { request, surveyOf } = await start()
  for (const append of [stockAppend(), ...['1', '2', '3', '4', '5'].map(lines)]) {
    const body = JSON.stringify({ appends: [append] })
    const { results } = await (await request('/v1/spaces/default/push', { method: 'POST', body })).json()
    expect(results).toMatchObject([{ status: 'committed' }])
  }
  for (const foldedTheLog of [true, false]) {
    for (const [build, stock] of [
      ['first', fullStock],
      ['helper', fullStock - 20],
    ])
      expect(await surveyOf(build)).toEqual({
        stock,
        total: stock,
        overdraft: 'rejected',
        text: [500, line],
        foldedTheLog,
      })
  }
})
