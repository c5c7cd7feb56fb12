// Replicache's "global version" strategy. The version is the number of the newest event.
import type { DatabaseSync } from 'node:sqlite'
import { evolve, type FoldedTodo, idOf, type TodoEvent } from '../../harness/events.ts'
import { serveRoutes } from '../sqlite-server.ts'

interface Push {
  readonly clientGroupID: string
  readonly mutations: readonly { clientID: string; id: number; args: TodoEvent }[]
}

const schema = `
  CREATE TABLE events (version INTEGER PRIMARY KEY, doc TEXT);
  CREATE TABLE todos (key TEXT PRIMARY KEY, doc TEXT, version INTEGER);
  CREATE TABLE clients (id TEXT PRIMARY KEY, client_group TEXT, mutation INTEGER, version INTEGER)`

/** The function that it gives stores an event and its todo, and gives their version. */
function appender(db: DatabaseSync): (event: TodoEvent) => number | bigint {
  const insert = db.prepare('INSERT INTO events (doc) VALUES (?)')
  const read = db.prepare('SELECT doc FROM todos WHERE key = ?')
  const write = db.prepare('REPLACE INTO todos VALUES (?, ?, ?)')
  return (event) => {
    const version = insert.run(JSON.stringify(event)).lastInsertRowid
    const row = read.get(event.key)
    write.run(event.key, JSON.stringify(evolve(row && JSON.parse(row.doc as string), event)), version)
    return version
  }
}

await serveRoutes(schema, {
  '/seed'({ db, notify }, events: TodoEvent[]) {
    events.forEach(appender(db))
    notify('poke')
  },
  '/push'({ db, notify }, { clientGroupID, mutations }: Push) {
    const append = appender(db)
    const last = db.prepare('SELECT mutation FROM clients WHERE id = ?')
    const save = db.prepare('REPLACE INTO clients VALUES (?, ?, ?, ?)')
    for (const { clientID, id, args } of mutations)
      if (id === Number(last.get(clientID)?.mutation ?? 0) + 1) save.run(clientID, clientGroupID, id, append(args))
    notify('poke')
  },
  '/pull'({ db, variant }, { cookie, clientGroupID }: { cookie: number | null; clientGroupID: string }) {
    const since = cookie ?? 0
    const changed = <Value>(table: string): Value[] =>
      db
        .prepare(`SELECT doc FROM ${table} WHERE version > ?`)
        .all(since)
        .map(({ doc }) => JSON.parse(doc as string))
    const clients = db.prepare('SELECT id, mutation FROM clients WHERE client_group = ? AND version > ?')
    const events = variant === 'state' ? [] : changed<TodoEvent>('events')
    return {
      cookie: db.prepare('SELECT coalesce(max(version), 0) version FROM events').get()?.version,
      lastMutationIDChanges: Object.fromEntries(clients.all(clientGroupID, since).map((row) => [row.id, row.mutation])),
      patch: [
        ...events.map((value) => ({ op: 'put', key: `event/${idOf(value)}`, value })),
        ...changed<FoldedTodo>('todos').map((value) => ({ op: 'put', key: `todo/${value.key}`, value })),
      ],
    }
  },
})
