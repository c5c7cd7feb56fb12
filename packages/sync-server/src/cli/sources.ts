import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compileModel, LedgerlineError, type Model, messageOf } from '@ledgerline/shared'
import { sqlite } from '../node/sqlite.ts'
import type { ServerStorage } from '../storage/contract.ts'
import { memory } from '../storage/memory.ts'
import { usageError } from './flags.ts'

export const defaultDatabase = 'sqlite:ledgerline.db'

export function openDatabase(db: string): ServerStorage {
  if (db === 'memory:') return memory()
  const file = /^sqlite:(?:\/\/)?(.+)$/s.exec(db)?.[1]
  // The value is not repeated: a database URL may hold a password.
  if (!file) throw usageError('--db must be "sqlite:FILE" or "memory:".')
  return sqlite(file)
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
