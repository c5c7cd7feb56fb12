import { h } from '../ui/dom.ts'
import { icon } from '../ui/icons.ts'

export interface SpaceForm {
  readonly element: HTMLElement
  /** Says why the space did not open, and puts the focus on what to change. */
  ask(problem?: string, needsToken?: boolean): void
}

/** Its fields have no names, so not even a submit that no script caught could put the token in a URL. */
export function createSpaceForm(firstSpace: string, open: (space: string, token: string) => Promise<void>): SpaceForm {
  const plain = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' }
  const space = h('input', { ...plain, required: true, value: firstSpace })
  const token = h('input', { ...plain, type: 'password' })
  const tokenField = h('label', { hidden: true }, 'Token', token)
  const problem = h('p.problem', { role: 'alert' })
  const submit = h('button.button.primary', {}, 'Open')
  const form = h(
    'form.space-form',
    {},
    h('h1', {}, icon('mark'), 'Ledgerline inspector'),
    h('p.muted', {}, 'Read a space’s log, follow it live, and step through any entity’s history. Nothing is written.'),
    h('label', {}, 'Space', space),
    tokenField,
    problem,
    submit,
  )
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    submit.disabled = true
    problem.textContent = ''
    void open(space.value, token.value.trim().replace(/^Bearer +/i, '')).finally(() => {
      submit.disabled = false
    })
  })
  return {
    element: h('div.welcome', {}, form),
    ask(text = '', needsToken = false) {
      tokenField.hidden &&= !needsToken
      problem.textContent = text
      const field = needsToken ? token : space
      field.focus()
      field.select()
    },
  }
}
