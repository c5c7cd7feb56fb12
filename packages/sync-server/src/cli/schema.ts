import { postgresSchema } from '../storage/postgres-schema.ts'
import { sqliteSchema } from '../storage/sqlite-schema.ts'
import { type CliCommand, usageError } from './flags.ts'
import { databaseFlags, openDatabase, schemaFlag } from './sources.ts'

const sqlFlags = { dialect: { value: 'NAME', help: 'sqlite or postgres' }, schema: schemaFlag } as const

export const sql: CliCommand<typeof sqlFlags> = {
  summary: 'Print the schema for a new database.',
  example: 'ledgerline sql --dialect postgres --schema events | psql app',
  flags: sqlFlags,
  async run({ dialect, schema = 'public' }) {
    if (dialect !== 'sqlite' && dialect !== 'postgres') throw usageError('--dialect must be sqlite or postgres.')
    console.log(dialect === 'sqlite' ? sqliteSchema() : postgresSchema(schema))
  },
}

export const migrate: CliCommand<typeof databaseFlags> = {
  summary: 'Create the schema, or bring it up to date. It is safe to run twice, or twice at once.',
  example: 'ledgerline migrate --db postgres://localhost/app --schema events',
  flags: databaseFlags,
  async run(values) {
    const { storage, name } = await openDatabase(values)
    await storage.close()
    console.log(`The schema is up to date (${name}).`)
  },
}
