import { type Child, clamp, fill, h, onKey } from './dom.ts'

export interface ListParts<Row> {
  /** Also its class, and the start of its options' IDs. */
  readonly name: string
  readonly label: string
  readonly signal: AbortSignal
  keyOf(row: Row): unknown
  render(row: Row): Child[]
  /** The user has moved to a row. `opens`: by a click or Enter. */
  onPick(row: Row, opens: boolean): void
}

const spareRows = 6

/** A list box with elements only for the rows in sight. All rows are as high as the style `--row` says. */
export class VirtualList<Row> {
  readonly element: HTMLElement
  readonly #parts: ListParts<Row>
  readonly #canvas = h('div.canvas', { role: 'presentation' })
  #rows: readonly Row[] = []
  #options = new Map<unknown, HTMLElement>()
  #selected = -1
  #rowPx = 1
  #lastId = 0

  constructor(parts: ListParts<Row>) {
    this.#parts = parts
    const attributes = { role: 'listbox', tabindex: 0, 'aria-label': parts.label }
    this.element = h(`div.list.${parts.name}`, attributes, this.#canvas)
    this.element.addEventListener('scroll', () => this.#draw(false), { passive: true })
    this.element.addEventListener('click', ({ target }) => {
      const place = (target as Element).closest('[role=option]')?.getAttribute('aria-posinset')
      if (place) this.#pick(Number(place) - 1, true)
    })
    onKey(this.element, (key) => this.#onKey(key))
    const sizes = new ResizeObserver(() => this.#draw(false))
    sizes.observe(this.element)
    parts.signal.addEventListener('abort', () => sizes.disconnect())
  }

  #onKey(key: string): boolean {
    const [at, page] = [this.#selected, Math.max(Math.floor(this.element.clientHeight / this.#rowPx) - 1, 1)]
    const moves = { ArrowUp: at - 1, ArrowDown: at + 1, PageUp: at - page, PageDown: at + page, Enter: at }
    const index = { ...moves, Home: 0, End: Infinity }[key]
    if (index !== undefined) this.#pick(clamp(index, 0, this.#rows.length - 1), key === 'Enter')
    return index !== undefined
  }

  #pick(index: number, opens: boolean): void {
    const row = this.#rows[index]
    if (row === undefined) return
    this.#selected = index
    this.revealSelected()
    this.#parts.onPick(row, opens)
  }

  indexOf(key: unknown, rows: readonly Row[]): number {
    return key === undefined ? -1 : rows.findIndex((row) => this.#parts.keyOf(row) === key)
  }

  /** A list that is scrolled keeps its top row in place, whatever arrives above it. */
  show(rows: readonly Row[], selected: number): void {
    const { scrollTop } = this.element
    const top = Math.floor(scrollTop / this.#rowPx)
    const anchor = scrollTop > 0 ? this.#rows[top] : undefined
    const movedTo = anchor === undefined ? -1 : this.indexOf(this.#parts.keyOf(anchor), rows)
    this.#rows = rows
    this.#selected = selected
    this.element.hidden = rows.length === 0
    this.#measure()
    if (movedTo >= 0 && movedTo !== top) this.element.scrollTop = scrollTop + (movedTo - top) * this.#rowPx
    this.#draw(true)
  }

  revealSelected(): void {
    const { element } = this
    const top = this.#selected * this.#rowPx
    element.scrollTop = clamp(element.scrollTop, top + this.#rowPx - element.clientHeight, top)
    this.#draw(false)
  }

  #measure(): void {
    this.#rowPx = Number.parseFloat(getComputedStyle(this.element).getPropertyValue('--row')) || this.#rowPx
    this.#canvas.style.height = `${this.#rows.length * this.#rowPx}px`
  }

  #draw(rowsChanged: boolean): void {
    this.#measure()
    const { scrollTop, clientHeight } = this.element
    const first = Math.max(Math.floor(scrollTop / this.#rowPx) - spareRows, 0)
    const end = Math.ceil((scrollTop + clientHeight) / this.#rowPx) + spareRows
    const old = this.#options
    this.#options = new Map()
    this.element.removeAttribute('aria-activedescendant')
    for (const [offset, row] of this.#rows.slice(first, end).entries()) {
      const key = this.#parts.keyOf(row)
      const option = old.get(key) ?? h('div.row', { role: 'option', id: `${this.#parts.name}-${++this.#lastId}` })
      if (!old.delete(key) || rowsChanged) fill(option, ...this.#parts.render(row))
      this.#place(option, first + offset)
      this.#options.set(key, option)
    }
    for (const option of old.values()) option.remove()
    // An option that stays is not moved, so a click that began on it still lands.
    let next = this.#canvas.firstChild
    for (const option of this.#options.values()) {
      if (option === next) next = option.nextSibling
      else this.#canvas.insertBefore(option, next)
    }
  }

  #place(option: HTMLElement, index: number): void {
    option.style.top = `${index * this.#rowPx}px`
    option.setAttribute('aria-posinset', `${index + 1}`)
    option.setAttribute('aria-setsize', `${this.#rows.length}`)
    option.setAttribute('aria-selected', `${index === this.#selected}`)
    if (index === this.#selected) this.element.setAttribute('aria-activedescendant', option.id)
  }
}
