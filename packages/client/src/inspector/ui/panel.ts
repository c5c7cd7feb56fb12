import type { EntityRef } from '@ledgerline/shared'
import type { Source } from '../data/source.ts'
import { showNumber } from '../data/wording.ts'
import { createEntitiesView } from '../views/entities.ts'
import { createInboxView } from '../views/inbox.ts'
import { createLogView } from '../views/log.ts'
import { createOutboxView } from '../views/outbox.ts'
import { createRebasesView } from '../views/rebases.ts'
import type { View, ViewContext } from '../views/view.ts'
import { h, onKey, setText } from './dom.ts'
import { createHeader } from './header.ts'
import { drawOnChange } from './redraw.ts'

export interface Panel {
  readonly element: HTMLElement
  focus(): void
  redraw(): void
}

interface Tab {
  readonly view: View
  readonly button: HTMLElement
  readonly badge: HTMLElement
  readonly pane: HTMLElement
}

function createTab(view: View): Tab {
  const id = view.name.toLowerCase()
  const badge = h('span.badge', { 'data-tone': view.tone })
  const links = { id: `${id}-tab`, 'aria-controls': id }
  return {
    view,
    badge,
    button: h('button.tab', { type: 'button', role: 'tab', ...links }, view.name, badge),
    pane: h('div.pane', { role: 'tabpanel', id, 'aria-labelledby': links.id }, view.element),
  }
}

/** The bar, the tabs and their views. Only the view in sight is kept up to date. */
export function createPanel(source: Source, signal: AbortSignal, action?: HTMLElement): Panel {
  const showChain = (ref: EntityRef, version?: number): void => {
    select(tabs[1] as Tab)
    entities.reveal(ref, version)
  }
  const context: ViewContext = { source, signal, showChain }
  const entities = createEntitiesView(context)
  const { device } = source
  const ofDevice = device && [createOutboxView, createRebasesView, createInboxView].map((make) => make(context, device))
  const tabs = [createLogView(context), entities, ...(ofDevice ?? [])].map(createTab)
  const tabList = h('div.tabs', { role: 'tablist', 'aria-label': 'Views' }, ...tabs.map(({ button }) => button))
  const header = createHeader(source, tabList, action)
  const parts = [header.bar, header.notices, ...tabs.map(({ pane }) => pane)]
  const element = h('section.panel', { 'aria-label': 'Ledgerline inspector' }, ...parts)
  let current = tabs[0] as Tab

  function draw(): void {
    if (element.offsetWidth === 0) return
    const hadFocus = element.matches(':focus-within')
    header.update()
    for (const { view, badge } of tabs) setText(badge, view.count?.() ? showNumber(view.count()) : '')
    current.view.update()
    // What had the focus may be gone, as a dismissed conflict's buttons are.
    if (hadFocus && !element.querySelector<HTMLElement>(':focus')?.offsetWidth) current.button.focus()
  }

  function select(chosen: Tab): void {
    current = chosen
    for (const { button, pane } of tabs) {
      const isChosen = button === chosen.button
      button.setAttribute('aria-selected', `${isChosen}`)
      button.tabIndex = isChosen ? 0 : -1
      pane.hidden = !isChosen
    }
    draw()
  }

  for (const tab of tabs) tab.button.addEventListener('click', () => select(tab))
  onKey(tabList, (key) => {
    const at = tabs.indexOf(current)
    const index = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key]
    if (index === undefined) return false
    select(tabs.at(index) as Tab)
    current.button.focus()
    return true
  })
  onKey(element, (key, { target }) => {
    const filter = current.pane.querySelector<HTMLInputElement>('input[type=search]')
    if (key !== '/' || !filter || target === filter) return false
    filter.focus()
    filter.select()
    return true
  })
  select(current)
  const redraw = drawOnChange(source, signal, draw)
  // For a target that was hidden when the panel was mounted.
  const sizes = new ResizeObserver(redraw)
  sizes.observe(element)
  signal.addEventListener('abort', () => sizes.disconnect())
  return { element, redraw, focus: () => current.button.focus() }
}
