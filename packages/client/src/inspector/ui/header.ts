import type { Source } from '../data/source.ts'
import { fill, h, setText } from './dom.ts'
import { icon } from './icons.ts'

export interface Header {
  readonly bar: HTMLElement
  readonly notices: HTMLElement
  update(): void
}

function createThemeButton(): HTMLElement {
  const label = 'Switch between light and dark'
  const button = h('button.tool', { type: 'button', 'aria-label': label, title: label }, icon('theme'))
  button.addEventListener('click', () => {
    const root = button.closest('.root') as HTMLElement
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
    root.dataset.theme = (root.dataset.theme ?? system) === 'dark' ? 'light' : 'dark'
  })
  return button
}

export function createHeader(source: Source, tabs: HTMLElement, action: HTMLElement | undefined): Header {
  const { device } = source
  const isPaused = (): boolean => device?.status?.connection === 'paused'
  const where = h('span.where')
  const status = h('span.status')
  const toggle = { type: 'button', role: 'switch', onclick: () => device?.setOffline(!isPaused()) }
  const offline = device && h('button.switch', toggle, h('span.track'), 'Offline')
  // On the server's page the panel is all there is, so its name heads the page.
  const brand = h(device ? 'span.name' : 'h1.name', {}, 'Ledgerline')
  const notices = h('div.notices', { role: 'status' })
  let shownNotices = ''
  return {
    bar: h(
      'div.bar',
      {},
      h('div.brand', {}, icon('mark'), brand, where),
      tabs,
      h('div.tools', {}, status, offline, createThemeButton(), action),
    ),
    notices,
    update() {
      setText(where, device?.actor ? `${source.space} · ${device.actor}` : source.space)
      where.title = where.textContent ?? ''
      setText(status, source.connection.text)
      status.dataset.tone = source.connection.tone
      if (offline) {
        offline.setAttribute('aria-checked', `${isPaused()}`)
        offline.hidden = device.status?.connection === 'local'
      }
      const current = source.notices
      if (JSON.stringify(current) === shownNotices) return
      shownNotices = JSON.stringify(current)
      fill(notices, ...current.map(({ tone, text }) => h('p', { 'data-tone': tone }, text)))
    },
  }
}
