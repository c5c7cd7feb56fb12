import { systemRuntime } from '@ledgerline/shared'
import { createLog, type Log, printFrom } from '../operation/log.ts'
import type { Authenticate } from './caller.ts'

const reportsOf = /* @__PURE__ */ new WeakMap<Authenticate, Reports>()

/** What an `authenticate` of ours has to tell the operator. It is made before the server, and so before the log. */
export class Reports {
  readonly #startWarning: string | undefined
  #log: Log | undefined

  constructor(startWarning: string | undefined) {
    this.#startWarning = startWarning
  }

  /** Gives the same function, which a server can now find these reports by. */
  attachTo(authenticate: Authenticate): Authenticate {
    reportsOf.set(authenticate, this)
    return authenticate
  }

  sendTo(log: Log): Log {
    this.#log = log
    if (this.#startWarning) log('warn', this.#startWarning)
    return log
  }

  /** Inside a function of the app's, no server finds it. The first call then starts a log on the console. */
  openLog(): Log {
    return this.#log ?? this.sendTo(createLog(printFrom('warn'), systemRuntime))
  }
}

export function sendReportsTo(log: Log, authenticate: Authenticate | undefined): void {
  if (authenticate) reportsOf.get(authenticate)?.sendTo(log)
}
