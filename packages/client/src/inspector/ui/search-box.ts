import { h, onKey } from './dom.ts'
import { icon } from './icons.ts'

export interface SearchBox {
  readonly element: HTMLElement
  readonly input: HTMLInputElement
  readonly summary: HTMLElement
}

/** A filter for the list below it. Escape clears it, and the down arrow goes to the list. */
export function createSearchBox(label: string, placeholder: string, onChange: () => void): SearchBox {
  const plain = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' }
  const input = h('input', { type: 'search', 'aria-label': label, placeholder, ...plain, oninput: onChange })
  const summary = h('span.summary')
  const element = h('div.search', {}, icon('search'), input, summary)
  onKey(input, (key) => {
    if (key === 'ArrowDown') element.parentElement?.querySelector<HTMLElement>('[role=listbox]')?.focus()
    if (key !== 'Escape' || input.value === '') return key === 'ArrowDown'
    input.value = ''
    onChange()
    return true
  })
  return { element, input, summary }
}
