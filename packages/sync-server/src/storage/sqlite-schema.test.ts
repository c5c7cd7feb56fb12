import { DatabaseSync } from 'node:sqlite'
import { expect, test } from 'vitest'
import { id } from '../../test/client.ts'
import { sqliteSchema } from './sqlite-schema.ts'

function insert(changes) {
  const db = new DatabaseSync(':memory:')
  db.exec(sqliteSchema())
  db.exec("INSERT INTO ledger_appends (append_key, sequence, event_count, recorded_at) VALUES ('k', 1, 1, 0)")
  const names = { entity: 'é', entity_key: 'a b', event: 'e', append_key: 'k', actor: null, tags: '["t"]' }
  const row = {
    ...names,
    sequence: 1,
    version: 1,
    data: '0',
    event_id: id(1),
    timestamp: 0,
    commit_token: 'a',
    ...changes,
  }
  const columns = Object.keys(row)
  return db.prepare(`INSERT INTO ledger (${columns}) VALUES (${columns.map(() => '?')})`).run(...Object.values(row))
    .changes
}

test.each([
  [{ event_id: 'one' }, 'event_id_is_a_uuid'],
  [{ event_id: id(1).replace('1', 'A') }, 'event_id_is_a_uuid'],
  [{ event_id: id(1).replace('1', '-') }, 'event_id_is_a_uuid'],
  [{ actor: '' }, 'names_are_plain_text'],
  [{ entity_key: 'a\0b' }, 'names_are_plain_text'],
  [{ event: 'a\u0085' }, 'names_are_plain_text'],
  [{ schema_version: 0 }, 'schema_version'],
  [{ tags: '["a", 1]' }, 'tags must be'],
  [{ tags: '["a\\nb"]' }, 'tags must be'],
])('a whole row that devices could not read is refused: %j', (changes, message) => {
  expect(insert({})).toBe(1)
  expect(() => insert(changes)).toThrow(message)
})
