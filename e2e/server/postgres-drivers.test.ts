// What `append_event` stores for each way that a driver can bind its data.
import { PGlite } from '@electric-sql/pglite'
import { postgres } from 'ledgerline/postgres'
import pg from 'pg'
import postgresJs from 'postgres'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { postgresMigrations } from '../../packages/sync-server/src/storage/postgres-schema.ts'
import { Postgres } from '../support/postgres.ts'

const database = new Postgres()
beforeAll(() => database.start(), 60_000)
afterAll(() => database.close())

async function withPg(schema, user = 'postgres') {
  const client = new pg.Client({
    connectionString: database.url.replace('postgres@', `${user}@`),
    options: `-c search_path=${schema}`,
  })
  await client.connect()
  return client
}

async function migrate(client, schema) {
  await postgres({ client, schema }).readHeads([])
  return client
}

async function withPostgresJs(schema) {
  await (await migrate(await withPg(schema), schema)).end()
  const sql = postgresJs(database.url, { max: 1, connection: { search_path: schema } })
  // As a tagged template, which is how it is used.
  const query = async (text, params = []) => {
    const strings = text.split(/\$\d/)
    return { rows: await sql(Object.assign(strings, { raw: [...strings] }), ...params) }
  }
  return { query, end: () => sql.end() }
}

async function inferringJson(opening) {
  const client = await opening
  await client.query('SELECT ledger_infer_json()')
  return client
}

const drivers = {
  pg: async () => migrate(await withPg('by_pg'), 'by_pg'),
  'postgres.js': () => withPostgresJs('by_js'),
  'postgres.js, inferring json': () => inferringJson(withPostgresJs('by_js_json')),
  async 'pg, inferring json, with no superuser'() {
    const admin = await withPg('public')
    await admin.query('CREATE ROLE app LOGIN; CREATE SCHEMA by_app AUTHORIZATION app').finally(() => admin.end())
    return inferringJson(migrate(await withPg('by_app', 'app'), 'by_app'))
  },
  async PGlite() {
    const client = new PGlite()
    await client.exec(postgresMigrations[0])
    await client.exec("CREATE VIEW dependent AS SELECT append_event('a', 'b', 'c', '0', 'd')")
    return Object.assign(await migrate(client, 'public'), { end: () => client.close() })
  },
}

describe.each(Object.keys(drivers))('with %s', (driver) => {
  let client
  beforeAll(async () => {
    client = await drivers[driver]()
    return () => client.end()
  }, 60_000)

  async function stored(data, ...values) {
    const key = crypto.randomUUID()
    const places = data.replace('?', '$4')
    const [fifth, sixth] = [4, 5].map((place) => `$${place + values.length}`)
    const params = ['note', key, 'written', ...values, key, null]
    const { rows } = await client.query(`SELECT append_event($1, $2, $3, ${places}, ${fifth}, ${sixth}) AS id`, params)
    return (await client.query('SELECT data::text FROM ledger WHERE event_id = $1', [rows[0].id])).rows[0].data
  }
  const texts = ['{"b": 1, "a": "\\u0000"}', '[7]', '7', '"7"', '"{\\"a\\"}"', '{"a\\",":"[object Object]"}', 'null']

  test('a bound object is stored as JSON', async () => {
    for (const value of [{}, { b: [7], a: '\0' }]) expect(await stored('?', value)).toBe(JSON.stringify(value))
  })

  test('a bound array is stored as JSON or refused, and never as its item', async () => {
    for (const value of [[7], ['a'], [{ a: 1 }], [[1], [2]]]) {
      if (driver === 'PGlite' || driver === 'postgres.js, inferring json')
        expect(await stored('?', value)).toBe(JSON.stringify(value))
      else
        await expect(stored('?', value)).rejects.toThrow(driver.includes('json') ? 'type json' : 'Bind JSON.stringify')
    }
  })

  test('bound JSON text is stored to the letter, unless postgres.js has been told that it is a value', async () => {
    const isValue = driver === 'postgres.js, inferring json'
    for (const text of texts) expect(await stored('?', text)).toBe(isValue ? JSON.stringify(text) : text)
  })

  test('a literal, and a value of each type, is stored', async () => {
    const textTypes = driver.includes('no superuser') ? [] : ['::text', '::varchar', '::char(8)']
    for (const cast of ['', '::json', '::jsonb', ...textTypes])
      expect(await stored(`'{"a": 1}'${cast}`)).toBe('{"a": 1}')
    for (const cast of [...textTypes.slice(0, 2), '::text::json'])
      expect(await stored(`?${cast}`, texts[0])).toBe(texts[0])
    await expect(stored('?', null)).rejects.toThrow('data is missing')
  })

  test('arguments may be named, and keys may have any type of text', async () => {
    for (const type of ['', '::text', '::varchar']) {
      const names = ['entity', 'entity_key', 'event', 'append_key'].map((name) => `${name}_in => 'k${type}'${type}`)
      expect(
        (await client.query(`SELECT append_event(data_in => '1', ${names}, space_in => 'named')`)).rows,
      ).toHaveLength(1)
    }
  })
})
