import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileModel, LedgerlineError, type Model, messageOf } from '@ledgerline/shared'
import { sqlite } from '../node/sqlite.ts'
import type { ServerStorage } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'
import { postgres } from '../storage/postgres.ts'
import { type Address, isPostgresUrl, sqliteFileOf } from '../transfer/session.ts'
import { usageError, type Values } from './flags.ts'

export const defaultDatabase = 'sqlite:ledgerline.db'

export const schemaFlag = { value: 'NAME', help: 'The Postgres schema (default public)' } as const

export const databaseFlags = {
  db: { value: 'URL', help: `sqlite:FILE, postgres://... or memory: (default ${defaultDatabase})` },
  schema: schemaFlag,
} as const

export interface Database {
  readonly storage: ServerStorage
  /** Safe to print: a URL may hold a password. */
  readonly name: string
}

/** Gives nothing for `memory:`. */
export function readAddress({ db = defaultDatabase, schema }: Values<typeof databaseFlags>): Address | undefined {
  if (isPostgresUrl(db)) return { url: db, schema: schema ?? 'public' }
  if (schema !== undefined) throw usageError('--schema applies to Postgres only.')
  if (db === 'memory:') return undefined
  const file = sqliteFileOf(db)
  if (!file) throw usageError('--db must be "sqlite:FILE", "postgres://..." or "memory:".')
  return { file }
}

function chooseDatabase(values: Values<typeof databaseFlags>): Database {
  const address = readAddress(values)
  if (!address) return { storage: memory(), name: 'memory:' }
  if ('url' in address) return { storage: postgres(address), name: 'Postgres' }
  return { storage: sqlite(address.file), name: values.db ?? defaultDatabase }
}

/** Connects and migrates now, so that a fault stops the command and not its first request. */
export async function openDatabase(values: Values<typeof databaseFlags>): Promise<Database> {
  const database = chooseDatabase(values)
  await database.storage.readHeads([])
  return database
}

export async function loadModel(file: string): Promise<Model> {
  const refusal = (problem: string, cause?: unknown): LedgerlineError =>
    new LedgerlineError('invalid-model', `The model file ${JSON.stringify(file)} ${problem}`, { cause })
  if (!existsSync(file)) throw refusal('does not exist.')
  let model: Model | undefined
  try {
    model = (await import(pathToFileURL(resolve(file)).href)).model
  } catch (cause) {
    const isTypeScript = /\.[cm]?ts$/.test(file) && !process.features.typescript
    throw refusal(
      isTypeScript
        ? 'is TypeScript, which needs Node 22.18 or later. Compile it first.'
        : `failed to load: ${messageOf(cause)}`,
      cause,
    )
  }
  if (model === undefined) throw refusal('has no export named "model".')
  compileModel(model)
  return model
}
