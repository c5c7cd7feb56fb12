import { baseStyles } from '../styles/base.ts'
import { frameStyles } from '../styles/frame.ts'
import { listStyles } from '../styles/lists.ts'
import { viewStyles } from '../styles/views.ts'
import { h } from './dom.ts'

/**
 * Gives an element that the page's styles do not reach, until the signal aborts. Its style sheet is constructed,
 * which a Content Security Policy allows without `unsafe-inline`.
 */
export function attachShadow(parent: Element, layout: 'dock' | 'fill' | 'page', signal: AbortSignal): HTMLElement {
  const host = document.createElement('ledgerline-inspector')
  const shadow = host.attachShadow({ mode: 'open' })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(baseStyles + frameStyles + listStyles + viewStyles)
  shadow.adoptedStyleSheets = [sheet]
  host.dataset.layout = layout
  const root = h(`div.root.${layout}`, { lang: 'en', dir: 'ltr' })
  // The page would see these as pressed on the host element, and take typing in a filter for its own shortcuts.
  for (const type of ['keydown', 'keyup', 'keypress']) root.addEventListener(type, (event) => event.stopPropagation())
  shadow.append(root)
  parent.append(host)
  signal.addEventListener('abort', () => host.remove())
  return root
}
