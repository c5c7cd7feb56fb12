// Consumers that kill their host or bind odd values, the same on every runtime. In JavaScript, for Node 20.

/** `record` must outlast a death. */
export function deadlyConsumers(record, die) {
  const note = (name, { data }, { attempt }) => record(`${name} ${data.amount}/${attempt}`)
  return {
    deadly: {
      spaces: (space) => space === 'deaths',
      maxAttempts: 3,
      retryDelayMs: 1,
      handle(event, delivery) {
        note('deadly', event, delivery)
        if (event.data.amount === 13) die()
      },
    },
    /** Has its first event in hand at the first death. */
    bystander: {
      spaces: (space) => space === 'deaths',
      maxAttempts: 1,
      async handle(event, delivery) {
        note('bystander', event, delivery)
        await new Promise((resume) => setTimeout(resume, delivery.attempt === 1 && event.sequence === 1 ? 20_000 : 0))
      },
    },
  }
}

const moment = new Date('2030-01-02T03:04:05.678Z')

/** Name, value, its type in Postgres, and the text of what SQLite and Postgres then hold. */
export const boundValues = [
  ['true', true, 'boolean', '1', 'true'],
  ['false', false, 'boolean', '0', 'false'],
  ['null', null, 'text', 'NULL', null],
  ['undefined', undefined, 'text', 'NULL', null],
  ['text', 'é?', 'text', "'é?'", 'é?'],
  ['number', 1.5, 'float8', '1.5', '1.5'],
  ['bigint', 2n ** 62n + 1n, 'bigint', '4611686018427387905', '4611686018427387905'],
  ['date', moment, 'timestamptz', "'2030-01-02T03:04:05.678Z'", '2030-01-02 03:04:05.678+00'],
  ['bytes', new Uint8Array([9, 1, 2]).subarray(1), 'bytea', "X'0102'", '\\x0102'],
  ['object', { a: 1 }, 'json', undefined, '{"a":1}'],
  ['array', [1, 2], 'int[]', undefined, '{1,2}'],
]

/** Event n binds value n: by itself, beside another, and in a statement that gives rows. */
export function bindingConsumer(isPostgres) {
  return {
    spaces: (space) => space === 'values',
    maxAttempts: 1,
    handle({ sequence }, { sql }) {
      const [name, value, type] = boundValues[sequence - 1]
      if (isPostgres) {
        sql("SET LOCAL timezone = 'UTC'")
        sql('CREATE TABLE IF NOT EXISTS bound (name text, value text)')
        sql(`INSERT INTO bound VALUES ('${name}', $1::${type}::text)`, value)
        sql(`INSERT INTO bound VALUES ($1, $2::${type}::text) RETURNING name`, name, value)
      } else {
        sql('CREATE TABLE IF NOT EXISTS bound (name TEXT, value NUMERIC)')
        sql(`INSERT INTO bound VALUES ('${name}', ?)`, value)
        sql('INSERT INTO bound VALUES (?, ?) RETURNING name', name, value)
      }
    },
  }
}

export const readBoundInSqlite = 'SELECT name, quote(value) AS value FROM bound'

const amounts = { deaths: [1, 13, 2], values: boundValues.map((_, index) => index) }

/** Gives a space its events, unless it has them. */
export async function fill(server, space) {
  const events = amounts[space].map((amount) => ({ event: 'deposited', data: { amount } }))
  const appends = [{ appendKey: 'all', writes: [{ entity: 'account', entityKey: 'a', previousId: null, events }] }]
  await server.request(`/v1/spaces/${space}/push`, { method: 'POST', body: JSON.stringify({ appends }) })
}

/** Each consumer's parked events, or null while one of them is behind. */
export async function report(server, space) {
  const parked = {}
  for (const name of space === 'deaths' ? ['deadly', 'bystander'] : ['binding']) {
    const control = server.space(space).consumer(name)
    if ((await control.status()).partitions[0].sequence < amounts[space].length) return null
    parked[name] = (await control.parked()).map(({ sequence, attempts, error }) => ({ sequence, attempts, error }))
  }
  return parked
}
