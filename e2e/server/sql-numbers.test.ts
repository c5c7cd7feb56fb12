// An event can never be removed, so SQL must not append a number that JavaScript reads as infinity.
import { DatabaseSync } from 'node:sqlite'
import pg from 'pg'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { postgresSchema } from '../../packages/sync-server/src/storage/postgres-schema.ts'
import { sqliteSchema } from '../../packages/sync-server/src/storage/sqlite-schema.ts'
import { Postgres } from '../support/postgres.ts'

const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

const dialects = {
  async SQLite() {
    const db = new DatabaseSync(':memory:')
    onTestFinished(() => db.close())
    db.exec(sqliteSchema())
    const insert = db.prepare("INSERT INTO append_event VALUES ('note', ?, 'written', ?, ?, NULL, NULL)")
    return async (key, data) => insert.run(key, data, key)
  },
  async Postgres() {
    const client = new pg.Client(database.url)
    await client.connect()
    onTestFinished(() => client.end())
    await client.query(postgresSchema('public'))
    return (key, data) => client.query("SELECT append_event('note', $1, 'written', $2, $1)", [key, data])
  },
}

const tooLarge = [
  '1e999',
  '{"ref":1e999}',
  '{"a":["\\\\", -1.8E+308 ],"b":"\\u0000"}',
  `[${'9'.repeat(309)}]`,
  `[${'9'.repeat(250)}e99]`,
]
const readable = [
  '1.7976931348623157e308',
  '[1e-999, -9223372036854775808, 9007199254740993, 1e100]',
  '{"1e999,":"\\" 1e999]","b":"\\u0000"}',
  `"${'9'.repeat(400)}"`,
]

test.each(Object.keys(dialects))('on %s, append_event refuses a number that no double holds', async (dialect) => {
  const append = await dialects[dialect]()
  for (const data of tooLarge) await expect(append('0', data), data).rejects.toThrow('too large for a double')
  for (const [index, data] of readable.entries()) await append(`${index}`, data)
})
