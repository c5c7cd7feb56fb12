// `initdb` takes longer than most tests on PGlite, so it runs once, and `harness/skip-initdb.ts` copies its files.
import { createHash, randomUUID } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { initDbStartParams } from '../../packages/client/src/pglite/start.ts'

/** The ledger drops the two template databases unread. */
const unread = /\/base\/[14]\//

/** A line of JSON that lists each path with its size, or null for a folder, and then the files' bytes. */
async function runInitdb(): Promise<Buffer> {
  const db = await PGlite.create({ initDbStartParams })
  await db.exec('CHECKPOINT')
  const { FS } = db.Module
  const walk = (path: string): [string, Uint8Array | null][] => {
    if (!FS.isDir(FS.stat(path).mode)) return unread.test(path) ? [] : [[path, FS.readFile(path)]]
    const names = FS.readdir(path).filter((name: string) => name !== '.' && name !== '..')
    return [[path, null], ...names.flatMap((name: string) => walk(`${path}/${name}`))]
  }
  const entries = walk('/pglite/data')
  await db.close()
  const index = JSON.stringify(entries.map(([path, data]) => [path, data?.length ?? null]))
  return Buffer.concat([Buffer.from(`${index}\n`), ...entries.flatMap(([, data]) => data ?? [])])
}

/** Puts the files where the harness's workers look for them. They are kept for as long as their recipe is the same. */
export async function serveEmptyCluster({ outDir }: { readonly outDir: string }): Promise<void> {
  const release = join(import.meta.dirname, '../node_modules/@electric-sql/pglite/package.json')
  const recipe = [readFileSync(release), readFileSync(import.meta.filename), ...initDbStartParams].join()
  const folder = join(import.meta.dirname, '../../.tmp')
  const kept = join(folder, `empty-cluster-${createHash('sha256').update(recipe).digest('hex').slice(0, 16)}`)
  if (!existsSync(kept)) {
    const draft = `${kept}-${randomUUID()}`
    mkdirSync(folder, { recursive: true })
    writeFileSync(draft, await runInitdb())
    renameSync(draft, kept)
  }
  copyFileSync(kept, join(outDir, 'empty-cluster.bin'))
}
