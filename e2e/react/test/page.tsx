import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { openBank, probe } from './probe.ts'

const container = document.getElementById('root')
let root
let props = {}

Object.assign(window, {
  probe,
  openBank,
  /** Changes some props, and gives the text of the very next frame. */
  render(changes) {
    props = { ...props, ...changes }
    root ??= createRoot(container, { onCaughtError() {} })
    flushSync(() => root.render(<App {...props} />))
    return [...container.querySelectorAll('h1, p')]
      .filter((child) => child.checkVisibility())
      .map((child) => child.textContent)
  },
  hydrate(html, given) {
    container.innerHTML = html
    window.heading = container.firstChild
    root = hydrateRoot(container, <App {...given} />)
  },
  unmount: () => root.unmount(),
})
