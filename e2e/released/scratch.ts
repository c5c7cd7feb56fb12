import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Files } from './builds.ts'

/** What one test or recording has started. It is all ended in reverse order. */
export class Scratch {
  readonly #endings: (() => unknown)[] = []

  defer(ending: () => unknown): void {
    this.#endings.push(ending)
  }

  /** A new folder with these files. */
  folder(files: Files = {}): string {
    const folder = mkdtempSync(join(tmpdir(), 'ledgerline-released-'))
    this.defer(() => rmSync(folder, { recursive: true, force: true }))
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes)
    return folder
  }

  async end(): Promise<void> {
    const ending = this.#endings.pop()
    if (!ending) return
    try {
      await ending()
    } finally {
      await this.end()
    }
  }
}

export function readFolder(folder: string): Files {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]))
}
