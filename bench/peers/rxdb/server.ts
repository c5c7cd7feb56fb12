import { idOf, type TodoEvent } from '../../harness/events.ts'
import { type Call, serveRoutes } from '../sqlite-server.ts'

/** Events never change and their IDs are unique, so a push has no conflicts to give, and a repeat is ignored. */
function store({ db, notify }: Call, sent: readonly { id: string }[]): never[] {
  const insert = db.prepare('INSERT OR IGNORE INTO events (id, doc) VALUES (?, ?)')
  const documents = sent.filter((document) => insert.run(document.id, JSON.stringify(document)).changes)
  if (documents.length > 0) notify({ documents, checkpoint: db.prepare('SELECT max(seq) seq FROM events').get() })
  return []
}

await serveRoutes('CREATE TABLE events (seq INTEGER PRIMARY KEY, id TEXT UNIQUE, doc TEXT)', {
  '/seed': (call, events: TodoEvent[]) =>
    store(
      call,
      events.map((event) => ({ id: idOf(event), ...event, _deleted: false })),
    ),
  '/push': (call, rows: { newDocumentState: { id: string } }[]) =>
    store(
      call,
      rows.map((row) => row.newDocumentState),
    ),
  '/pull'({ db }, { seq, limit }: { seq: number; limit: number }) {
    const rows = db.prepare('SELECT seq, doc FROM events WHERE seq > ? ORDER BY seq LIMIT ?').all(seq, limit)
    return { documents: rows.map(({ doc }) => JSON.parse(doc as string)), checkpoint: { seq: rows.at(-1)?.seq ?? seq } }
  },
})
