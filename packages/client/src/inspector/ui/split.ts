import { type Child, fill, h, onKey, setText } from './dom.ts'
import { icon } from './icons.ts'
import { type ListParts, VirtualList } from './virtual-list.ts'

export interface SplitParts<Row> extends Omit<ListParts<Row>, 'onPick'> {
  /** Above the list. */
  readonly top?: readonly Child[]
  /** Whether the first row that is shown stays chosen. Otherwise, until the user picks one, the top row is. */
  readonly keepsFirst?: boolean
  /** The details are made again when this changes. The default is the row itself. */
  stampOf?(row: Row): unknown
  details(row: Row): Child[]
}

/** A list beside the details of its chosen row. Where there is room for only one, the details open over the list. */
export class Split<Row> {
  readonly element: HTMLElement
  readonly list: VirtualList<Row>
  /** The row whose details are shown. */
  chosen: Row | undefined
  readonly #parts: SplitParts<Row>
  readonly #details: HTMLElement
  readonly #emptyTitle = h('strong')
  readonly #emptyHint = h('span')
  readonly #empty = h('div.empty', {}, icon('mark'), this.#emptyTitle, this.#emptyHint)
  #key: unknown
  #stamp: unknown

  constructor(parts: SplitParts<Row>) {
    this.#parts = parts
    this.list = new VirtualList({ ...parts, onPick: (row, opens) => this.#pick(row, opens) })
    this.#details = h('div.details', { role: 'group', tabindex: 0, 'aria-label': `${parts.label}: details` })
    const back = h('button.back', { type: 'button', onclick: () => this.#close() }, icon('back'), parts.label)
    const side = h('div.side', {}, back, this.#details)
    const main = h('div.main', {}, ...(parts.top ?? []), this.list.element, this.#empty)
    this.element = h(`div.split.of-${parts.name}`, {}, main, side)
    onKey(side, (key) => key === 'Escape' && this.#close())
  }

  #close(): true {
    this.element.classList.remove('opened')
    this.list.element.focus()
    this.list.revealSelected()
    return true
  }

  #pick(row: Row, opens: boolean): void {
    this.#key = this.#parts.keyOf(row)
    this.#choose(row)
    if (!opens) return
    this.element.classList.add('opened')
    if (this.list.element.offsetWidth === 0) this.#details.focus()
  }

  #choose(row: Row | undefined): void {
    const stamp = row === undefined ? undefined : (this.#parts.stampOf?.(row) ?? row)
    this.chosen = row
    if (stamp === this.#stamp) return
    this.#stamp = stamp
    fill(this.#details, ...(row === undefined ? [] : this.#parts.details(row)))
    this.#details.scrollTop = 0
  }

  /** Chooses the row with this key at the next `show`, and opens its details. */
  open(key: unknown): void {
    this.#key = key
    this.element.classList.add('opened')
  }

  show(rows: readonly Row[], [title, hint]: readonly [title: string, hint: string]): void {
    const found = this.list.indexOf(this.#key, rows)
    const row = rows[Math.max(found, 0)]
    // Details that cover the list must not turn into another row's unnoticed.
    if (found < 0) this.element.classList.remove('opened')
    if (this.#parts.keepsFirst && row !== undefined) this.#key ??= this.#parts.keyOf(row)
    this.element.classList.toggle('is-empty', row === undefined)
    this.#empty.hidden = row !== undefined
    setText(this.#emptyTitle, title)
    setText(this.#emptyHint, hint)
    this.list.show(rows, Math.max(found, 0))
    this.#choose(row)
  }
}
