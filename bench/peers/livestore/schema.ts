import { Events, makeSchema, Schema, State } from '@livestore/livestore'

const { SQLite } = State

export const todos = SQLite.table({
  name: 'todos',
  columns: {
    key: SQLite.text({ primaryKey: true }),
    title: SQLite.text(),
    done: SQLite.boolean(),
    count: SQLite.integer(),
  },
})

const text = Schema.String
export const events = {
  todoSet: Events.synced({
    name: 'v1.TodoSet',
    schema: Schema.Struct({ entity: text, key: text, title: text, done: Schema.Boolean, by: text, n: Schema.Number }),
  }),
}

const materializers = SQLite.materializers(events, {
  'v1.TodoSet': ({ key, title, done }) => ({
    sql: `INSERT INTO todos (key, title, done, count) VALUES ($key, $title, $done, 1)
      ON CONFLICT (key) DO UPDATE SET title = excluded.title, done = excluded.done, count = count + 1`,
    bindValues: { key, title, done: Number(done) },
    writeTables: new Set(['todos']),
  }),
})

export const schema = makeSchema({ events, state: SQLite.makeState({ tables: { todos }, materializers }) })
