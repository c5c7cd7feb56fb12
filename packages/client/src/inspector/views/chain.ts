import type { EntityRef } from '@ledgerline/shared'
import { type Chain, chainOf, type ShownEvent } from '../data/chain.ts'
import type { Source } from '../data/source.ts'
import { showNumber } from '../data/wording.ts'
import { type Child, fill, h, setText } from '../ui/dom.ts'
import { jsonLine, visible } from '../ui/json-text.ts'
import { VirtualList } from '../ui/virtual-list.ts'
import { entityName, eventName, tag } from './pieces.ts'
import { StateView } from './state.ts'
import type { ViewContext } from './view.ts'

/** One row of the drawing: a dot, and the lines that join it to the rows above and below. */
function node({ version }: ShownEvent, { confirmedVersion, version: newest }: Chain): HTMLElement {
  const marks = {
    'data-pending': version > confirmedVersion,
    'data-fork': version === confirmedVersion && newest > version,
    'data-top': version === confirmedVersion || version === newest,
    'data-first': version === 1,
  }
  return h('span.node', marks, h('span.dot'))
}

function cells(event: ShownEvent, chain: Chain): Child[] {
  const { version, sequence, actor, data } = event
  const origin = [actor && visible(actor), `#${sequence}`].filter(Boolean).join(' · ')
  return [
    node(event, chain),
    h('span.version', {}, `v${version}`),
    eventName(event.event),
    jsonLine(data),
    sequence === undefined ? tag('pending', 'pending') : h('span.origin', {}, origin),
  ]
}

/** One entity: its chain with the pending branch, and its state at the version that the slider is on. */
export class ChainView {
  readonly element: HTMLElement
  readonly #source: Source
  readonly #title = h('h2')
  readonly #slider = h('input', { type: 'range', min: 0, 'aria-label': 'Version' })
  readonly #position = h('span.position')
  readonly #remark = h('p.remark')
  readonly #list: VirtualList<ShownEvent>
  readonly #state: StateView
  #chain: Chain | undefined
  #rows: readonly ShownEvent[] = []
  /** Absent while the slider follows the newest version. */
  #version: number | undefined

  constructor({ source, signal }: ViewContext) {
    this.#source = source
    this.#state = new StateView(source)
    this.#list = new VirtualList<ShownEvent>({
      name: 'chain',
      label: 'Chain, newest first',
      signal,
      keyOf: ({ version }) => version,
      render: (event) => cells(event, this.#chain as Chain),
      onPick: ({ version }) => this.goTo(version),
    })
    this.#slider.addEventListener('input', () => this.goTo(this.#slider.valueAsNumber))
    const top = h('div.timeline', {}, this.#title, this.#slider, this.#position)
    const drawing = h('div.drawing', {}, this.#list.element, this.#remark)
    this.element = h('div.entity', {}, top, h('div.halves', {}, drawing, this.#state.element))
  }

  show(ref: EntityRef): void {
    this.#version = undefined
    this.#list.element.scrollTop = 0
    fill(this.#title, entityName(ref))
    this.update(ref)
  }

  update(ref: EntityRef | undefined = this.#chain): void {
    if (!ref) return
    this.#chain = chainOf(ref, this.#source.log, this.#source.pending)
    this.#rows = this.#chain.events.toReversed()
    this.#draw(this.#chain)
  }

  goTo(version: number | undefined): void {
    if (!this.#chain) return
    this.#version = version === this.#chain.version ? undefined : version
    this.#draw(this.#chain)
    this.#list.revealSelected()
  }

  focus(): void {
    this.#slider.focus()
  }

  #draw(chain: Chain): void {
    const { confirmedVersion, version: newest, events } = chain
    const version = Math.min(this.#version ?? newest, newest)
    const position = `Version ${showNumber(version)} of ${showNumber(newest)}`
    const slider = this.#slider
    slider.max = `${newest}`
    slider.value = `${version}`
    slider.setAttribute('aria-valuetext', version > confirmedVersion ? `${position}, pending` : position)
    slider.toggleAttribute('data-pending', version > confirmedVersion)
    slider.style.setProperty('--confirmed', `${newest > 0 ? confirmedVersion / newest : 1}`)
    setText(this.#position, position)
    const unheld = newest - events.length
    const remark = unheld > 0 ? `Events up to version ${showNumber(unheld)} are older than those held here.` : ''
    setText(this.#remark, newest === 0 ? 'It has no events.' : remark)
    this.#list.show(this.#rows, newest - version)
    this.#state.show(chain, version)
  }
}
