import type { StoreSource } from '../data/store-source.ts'
import { showNumber } from '../data/wording.ts'
import { clamp, h, onKey, setText } from './dom.ts'
import { icon } from './icons.ts'
import { createPanel } from './panel.ts'
import { drawOnChange } from './redraw.ts'

/** Of the window's height, in per cent. */
const heights = { min: 25, first: 55, max: 100, step: 5 }

function createHandle(drawer: HTMLElement): HTMLElement {
  const range = { 'aria-valuemin': heights.min, 'aria-valuemax': heights.max, 'aria-orientation': 'horizontal' }
  const handle = h('div.handle', { role: 'separator', tabindex: 0, 'aria-label': 'Height of the inspector', ...range })
  let height = 0
  const resize = (wanted: number): void => {
    height = clamp(Math.round(wanted * 10) / 10, heights.min, heights.max)
    drawer.style.height = `${height}dvh`
    handle.setAttribute('aria-valuenow', `${height}`)
  }
  handle.addEventListener('pointerdown', ({ pointerId }) => handle.setPointerCapture(pointerId))
  handle.addEventListener('pointermove', ({ pointerId, clientY }) => {
    if (handle.hasPointerCapture(pointerId)) resize(100 - (100 * clientY) / innerHeight)
  })
  onKey(handle, (key) => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[key]
    if (steps) resize(height + steps * heights.step)
    return steps !== undefined
  })
  resize(innerWidth < 720 ? 75 : heights.first)
  return handle
}

/** The panel in a drawer at the bottom of the window, which folds into a button. */
export function createDock(source: StoreSource, startsOpen: boolean, signal: AbortSignal): HTMLElement {
  const hide = h('button.tool', { type: 'button', 'aria-label': 'Hide the inspector', title: 'Hide' }, icon('down'))
  const panel = createPanel(source, signal, hide)
  const summary = h('span.status')
  const launcher = h('button.launcher', { type: 'button' }, icon('mark'), 'Inspector', summary)
  const corner = h('section', { 'aria-label': 'Ledgerline inspector' }, launcher)
  const drawer = h('div.drawer', {}, panel.element)
  panel.element.append(createHandle(drawer))

  const setOpen = (open: boolean): void => {
    drawer.hidden = !open
    corner.hidden = open
    if (open) source.readLog()
    panel.redraw()
  }
  const close = (): true => {
    setOpen(false)
    launcher.focus()
    return true
  }
  hide.addEventListener('click', close)
  onKey(drawer, (key) => key === 'Escape' && close())
  launcher.addEventListener('click', () => {
    setOpen(true)
    panel.focus()
  })
  drawOnChange(source, signal, () => {
    const { pending = 0, conflicts = 0 } = source.status ?? {}
    const { tone, text } = source.connection
    const counts = [pending && `${showNumber(pending)} pending`, conflicts && `${showNumber(conflicts)} in the inbox`]
    summary.dataset.tone = tone
    setText(summary, [text, ...counts].filter(Boolean).join(' · '))
  })
  setOpen(startsOpen)
  return h('div', {}, corner, drawer)
}
