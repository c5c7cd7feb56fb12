import { checkKey } from '@ledgerline/shared'
import { serverFunctions } from './postgres-v1/server-functions.ts'
import { surface } from './postgres-v1/surface.ts'
import { tables } from './postgres-v1/tables.ts'
import { serverFunctions as serverFunctions2 } from './postgres-v2/server-functions.ts'
import { surface as surface2 } from './postgres-v2/surface.ts'
import { tables as tables2 } from './postgres-v2/tables.ts'

const maxIdentifierBytes = 63

/** Step n takes a database from schema version n to n + 1. A released step never changes. */
export const postgresMigrations: readonly string[] = [
  tables + serverFunctions + surface,
  tables2 + serverFunctions2 + surface2,
]

export function quoteSchema(schema: unknown): string {
  return `"${checkKey(schema, 'The schema', maxIdentifierBytes).replaceAll('"', '""')}"`
}

/** The statements that take a schema from one version to the newest. They must run in one transaction. */
export function migrationScript(schema: string, fromVersion: number, schemaExists: boolean): string {
  const name = quoteSchema(schema)
  // Creating a schema needs a privilege that using one does not, even with IF NOT EXISTS.
  const create = schemaExists ? '' : `CREATE SCHEMA IF NOT EXISTS ${name};\n`
  // The transaction may be the app's, so its search path is put back.
  const copy = (from: string, to: string): string =>
    `DO $$ BEGIN PERFORM set_config('${to}', current_setting('${from}'), true); END $$;\n`
  const steps = `SET LOCAL search_path = ${name}, pg_temp;\n${postgresMigrations.slice(fromVersion).join('')}\n`
  return create + copy('search_path', 'ledgerline.search_path') + steps + copy('ledgerline.search_path', 'search_path')
}

/** The whole schema, for a new database. */
export function postgresSchema(schema: string): string {
  return `BEGIN;\n${migrationScript(schema, 0, schema === 'public')}\nCOMMIT;`
}
