import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'

/** Beside the project, because the system's temporary folder may be in memory, where a flush costs nothing. */
const scratchRoot = join(import.meta.dirname, '../../.tmp/bench')
const open: Scope[] = []
let exiting: Promise<never> | undefined

/** Owns processes, servers and folders, and ends them in reverse order. */
export class Scope extends AsyncDisposableStack {
  constructor() {
    super()
    open.push(this)
    this.defer(() => void open.splice(open.indexOf(this), 1))
  }

  folder(): string {
    mkdirSync(scratchRoot, { recursive: true })
    return this.adopt(mkdtempSync(join(scratchRoot, 'run-')), (path) =>
      rmSync(path, { recursive: true, force: true, maxRetries: 3 }),
    )
  }
}

/** For an interrupted run, which must leave nothing behind either. */
export function interrupt(): void {
  exiting ??= (async () => {
    for (const scope of open.toReversed()) await scope.disposeAsync().catch(console.error)
    process.exit(1)
  })()
}

/** Never resolves once the run is interrupted, so that nothing new starts and no partial result is saved. */
export async function unlessInterrupted(): Promise<void> {
  await exiting
}
