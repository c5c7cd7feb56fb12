import type { AppendEvent, Failure, Reason, WriteCall } from '@ledgerline/shared'
import type { WriteRequest } from '../../../client/src/ledger/write-group.ts'
import type { Change } from '../../../client/src/storage/contract.ts'
import { idOf } from './checks/event-tree.ts'
import type { MessageFault, StorageFault } from './story.ts'
import type { Clock } from './world/clock.ts'

const maxJsonChars = 100
const maxEventsShown = 4

function showJson(value: unknown): string {
  const text = value === null ? '' : ` ${JSON.stringify(value)}`
  return text.length > maxJsonChars ? `${text.slice(0, maxJsonChars)}…` : text
}

function showEvents(events: readonly AppendEvent[]): string {
  const shown = events.slice(0, maxEventsShown).map((event) => `${idOf(event)} ${event.event}${showJson(event.data)}`)
  if (events.length > shown.length) shown.push(`${events.length - shown.length} more`)
  return shown.join(', ') || 'no events'
}

function showMessage({ route, leg }: MessageFault): string {
  return route === 'live' ? 'a live page' : leg === 'request' ? `its ${route}` : `the answer to its ${route}`
}

export function showCall(call: WriteCall): string {
  if (call.kind === 'append') return `appends${showJson(call.writes)}`
  const { entity, entityKey = '', command, input } = call
  return `runs ${command}${showJson(input)}${entity === undefined ? '' : ` on ${idOf({ entity, entityKey })}`}`
}

/** Tells a run in lines that a person can follow. Without a listener it builds no text. */
export class Narrator {
  /** How often each fault has struck. */
  readonly struck = new Map<string, number>()
  /** How often the store has taken each of its less common paths, so that tests can tell that stories reach them. */
  readonly paths = new Map<string, number>()
  readonly say: ((who: string, what: string) => void) | undefined
  readonly #labels = new Map<string, string>()

  constructor(clock: Clock, onLine: ((line: string) => void) | undefined) {
    this.say =
      onLine &&
      ((who, what) => onLine(`${(clock.elapsedMs / 1000).toFixed(3).padStart(8)}s  ${who.padEnd(6)}  ${what}`))
  }

  /** A short name for an append key. */
  label(appendKey: string): string {
    const label = this.#labels.get(appendKey) ?? `#${this.#labels.size + 1}`
    this.#labels.set(appendKey, label)
    return label
  }

  count(fault: string): void {
    this.struck.set(fault, (this.struck.get(fault) ?? 0) + 1)
  }

  countPath(path: string): void {
    this.paths.set(path, (this.paths.get(path) ?? 0) + 1)
  }

  onHandOver(device: string, appendKey: string): void {
    this.countPath('command handed over')
    this.say?.(device, `hands ${this.label(appendKey)} to the server to decide`)
  }

  onMessageFault(device: string, fault: MessageFault): void {
    const { fate, leg } = fault
    const what = { lost: 'is lost', swallowed: 'vanishes in silence', late: 'is held up', repeated: 'is copied' }
    this.count(`${leg} ${fate}`)
    this.say?.(device, `${showMessage(fault)} ${what[fate]}`)
  }

  onLateArrival(device: string, fault: MessageFault): void {
    this.say?.(device, `${fault.fate === 'repeated' ? 'the copy of ' : ''}${showMessage(fault)} arrives late`)
  }

  onEcho(device: string, appends: readonly { readonly appendKey: string }[]): void {
    this.count('request echoed')
    this.say?.(
      device,
      `a copy of its old push of ${appends.map(({ appendKey }) => this.label(appendKey)).join(', ')} arrives`,
    )
  }

  onStorageFault(who: string, { fate }: StorageFault, method: string): void {
    const call = `its storage's ${method}`
    const what = {
      fails: `${call} fails`,
      unanswered: `${call} is done, and reports a failure`,
      stalls: `${call} stalls`,
      'crash-before': `crashes just before ${call}`,
      'crash-after': `crashes just after ${call}`,
    }
    this.count(`${who === 'server' ? 'database' : 'disk'} ${fate}`)
    this.say?.(who, what[fate])
  }

  onRefusedCall(device: string, request: WriteRequest, { code, reason }: Failure): void {
    const key = request.appendKey ?? ('mintedKey' in request ? request.mintedKey : undefined)
    this.say?.(device, `${this.label(`${key ?? ''}`)} throws ${reason?.code ?? code}`)
  }

  onRecorded(appendKey: string, events: readonly AppendEvent[], refusal: Reason | null): void {
    const label = this.label(appendKey)
    this.say?.('server', refusal ? `refuses ${label}: ${refusal.code}` : `commits ${label}: ${showEvents(events)}`)
  }

  onDiskCommit(device: string, { inbox, receipts }: Change, isRecovery: boolean): void {
    if (!this.say) return
    if (isRecovery) this.say(device, "swaps its log for the server's new one")
    for (const { append, reason } of inbox?.put ?? [])
      this.say(device, `${this.label(append.appendKey)} is a conflict: ${reason.code}`)
    for (const receipt of receipts?.put ?? []) {
      const retriedAs = receipt.status === 'conflict' && receipt.retriedAs
      const end = receipt.status === 'conflict' ? receipt.resolution : receipt.status
      this.say(
        device,
        `${this.label(receipt.append.appendKey)} is ${end}${retriedAs ? ` as ${this.label(retriedAs)}` : ''}`,
      )
    }
  }
}
