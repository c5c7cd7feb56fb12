import { entityId, messageOf } from '@ledgerline/shared'
import { type Chain, eventAt } from '../data/chain.ts'
import { jsonChanges } from '../data/json-changes.ts'
import type { Source } from '../data/source.ts'
import { showNumber } from '../data/wording.ts'
import { type Child, fill, h } from '../ui/dom.ts'
import { jsonBlock, jsonLine, visible } from '../ui/json-text.ts'
import { note, section } from './pieces.ts'

const maxListedChanges = 20

function changeList(before: unknown, after: unknown): HTMLElement {
  const items: Child[] = []
  for (const change of jsonChanges(before, after)) {
    if (items.length === maxListedChanges) return h('ul.changes', {}, ...items, h('li.muted', {}, 'and more'))
    const was = change.before !== undefined && h('del', {}, jsonLine(change.before))
    const is = change.after !== undefined && h('ins', {}, jsonLine(change.after))
    items.push(h('li', {}, h('code', {}, visible(change.path || 'state')), was, was && is && '→', is))
  }
  return items.length > 0 ? h('ul.changes', {}, ...items) : h('p.muted', {}, 'Nothing')
}

/** An entity's state at one version, and what that version's event changed. */
export class StateView {
  readonly element = h('div.state', { role: 'group', tabindex: 0, 'aria-label': 'State' })
  readonly #source: Source
  #wanted: readonly [Chain, number] | undefined
  #stamp: string | undefined
  #isBusy = false

  constructor(source: Source) {
    this.#source = source
  }

  show(chain: Chain, version: number): void {
    // An event's ID names the whole chain before it. The rest covers a branch that could not be rebased.
    const stamp = [entityId(chain), version, eventAt(chain, version)?.eventId, version > chain.confirmedVersion].join()
    if (stamp === this.#stamp) return
    if (!this.#stamp?.startsWith(`${entityId(chain)},`)) fill(this.element)
    this.#stamp = stamp
    this.#wanted = [chain, version]
    if (!this.#isBusy) void this.#work()
  }

  /** One at a time, and the versions that a fast slider passes meanwhile are skipped. */
  async #work(): Promise<void> {
    this.#isBusy = true
    this.element.setAttribute('aria-busy', 'true')
    for (let asked = this.#wanted; asked; asked = this.#wanted) {
      this.#wanted = undefined
      const content = await this.#describe(...asked)
      const [latest] = this.#wanted ?? asked
      if (entityId(latest) === entityId(asked[0])) fill(this.element, ...content)
    }
    this.element.removeAttribute('aria-busy')
    this.#isBusy = false
  }

  async #describe(chain: Chain, version: number): Promise<Child[]> {
    const title = version > 0 ? `State at version ${showNumber(version)}` : 'Initial state'
    try {
      const before = version > 0 ? await this.#source.stateAt(chain, version - 1) : undefined
      const { state, warning } = await this.#source.stateAt(chain, version)
      return [
        warning !== undefined && note('bad', warning),
        before && section('This event changed', changeList(before.state, state)),
        section(title, jsonBlock(state)),
      ]
    } catch (thrown) {
      const event = eventAt(chain, version)
      return [section(title, note('plain', messageOf(thrown))), event && section('Event', jsonBlock(event.data))]
    }
  }
}
