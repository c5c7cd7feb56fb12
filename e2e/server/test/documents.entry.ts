// Runs one load on a server with large states, and prints what came of it. Its parent limits the heap.
import { defineEntity, defineModel } from 'ledgerline'
import { sqlite } from 'ledgerline/node'
import { createSyncServer } from 'ledgerline/server'
import { z } from 'zod'

const [load, file] = process.argv.slice(2)
const count = 3000
/** Joined, so that it is a text of its own and shares nothing with another. */
const inserted = (text, at, more) => [text.slice(0, at), more, text.slice(at)].join('')

const document = defineEntity({
  initial: () => ({ text: '' }),
  events: {
    filled: { data: z.number(), evolve: (_, length) => ({ text: inserted('x'.repeat(length - 1), 1, 'x') }) },
    typed: { data: z.number(), evolve: ({ text }, at) => ({ text: inserted(text, at, 'y') }) },
  },
  commands: {
    fill: { input: z.number(), decide: (length) => [{ event: 'filled', data: length }] },
    type: { input: z.number(), decide: (at) => [{ event: 'typed', data: at }] },
  },
  allowRawAppends: true,
  snapshots: load.includes('snapshot') ? { every: 1, keep: 1000 } : {},
})
const server = createSyncServer({
  storage: sqlite(file),
  model: defineModel({ entities: { document } }),
  allowAnonymous: true,
})

const each = (make) => Array.from({ length: count }, (_, index) => make(index))
const command = (name, entityKey, input) => ({
  appendKey: crypto.randomUUID(),
  command: { name: `document.${name}`, entityKey, input },
})
const fill = (index) => ({
  entity: 'document',
  entityKey: `${index}`,
  previousId: null,
  events: [{ event: 'filled', data: 150_000 }],
})
const keystrokes = () => [[command('fill', '0', 500_000), ...each((at) => command('type', '0', at))]]
const fillMany = () => [[...each((index) => command('fill', `${index}`, 150_000)), command('type', '0', 1)]]

function shortPushes() {
  const appends = each((index) => command('fill', `${index}`, 50_000))
  return Array.from({ length: count / 20 }, () => appends.splice(0, 20))
}

const pushes = {
  keystrokes,
  'keystrokes that are each due a snapshot': keystrokes,
  'one push over many documents that are each due a snapshot': fillMany,
  'one append over many documents': () => [[{ appendKey: 'all', writes: each(fill) }, command('type', '0', 1)]],
  'short pushes over many documents': shortPushes,
}[load]()

let committed = 0
for (const appends of pushes) {
  const response = await server.request('/v1/spaces/default/push', {
    method: 'POST',
    body: JSON.stringify({ appends }),
  })
  committed += (await response.json()).results.filter(({ status }) => status === 'committed').length
}
const { state } = await server.space().get('document', '0')
await server.close()
console.log(JSON.stringify({ committed, length: state.text.length }))
