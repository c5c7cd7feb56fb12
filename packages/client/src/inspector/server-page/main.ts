// The script of the page that `ledgerline serve --inspector` offers. It is built as one file with no imports.
import { checkOption, checkSpace, messageOf } from '@ledgerline/shared'
import { h } from '../ui/dom.ts'
import { createPanel } from '../ui/panel.ts'
import { attachShadow } from '../ui/shadow.ts'
import { isRefusal, ServerSource } from './server-source.ts'
import { createSpaceForm } from './space-form.ts'

// Relative to this script, so that it works under a proxy's prefix.
const url = import.meta.url.replace(/inspector\/[^/]*$/, '')
const root = attachShadow(document.querySelector('main') as Element, 'page', new AbortController().signal)
const form = createSpaceForm(new URLSearchParams(location.hash.slice(1)).get('space') ?? 'default', open)

function ask(problem?: string, needsToken?: boolean): void {
  root.replaceChildren(form.element)
  form.ask(problem, needsToken)
}

async function open(space: string, token: string): Promise<void> {
  const reading = new AbortController()
  const leave = (thrown?: unknown): void => {
    reading.abort()
    const needsToken = isRefusal(thrown) && (thrown.status === 401 || token !== '')
    const problem = thrown === undefined ? undefined : messageOf(thrown)
    ask(needsToken && !token ? 'This server needs a token that may read the space.' : problem, needsToken)
  }
  try {
    // A browser's own complaint about a header would quote the token.
    checkOption(/^[!-~]*$/.test(token), 'A token is ASCII text without spaces')
    const source = new ServerSource({ url, space: checkSpace(space, Infinity), token }, reading.signal)
    await source.read()
    const change = h('button.button', { type: 'button', onclick: () => leave() }, 'Change space')
    const panel = createPanel(source, reading.signal, change)
    history.replaceState(null, '', `#${new URLSearchParams({ space })}`)
    root.replaceChildren(panel.element)
    panel.focus()
    void source.follow().then((refusal) => refusal && leave(refusal))
  } catch (thrown) {
    leave(thrown)
  }
}

ask()
