// Payloads as text, coloured. No string here is ever parsed as markup.
import { showCount } from '../data/wording.ts'
import { type Child, h } from './dom.ts'

const maxLineChars = 160
const maxBlockChars = 6000
const tokens = /("(?:[^"\\]|\\.)*"?)(:)?|-?\d[\d.e+-]*|true|false|null/g
/** Characters that show as nothing, or that reorder the text around them. */
const unseen = /[\u007f-\u009f\u00ad\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]/g

/** Shows what would hide or disguise a text, as JSON's escapes. */
export function visible(text: string): string {
  return text.replace(unseen, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function coloured(json: string): Child[] {
  const parts: Child[] = []
  let end = 0
  for (const { 0: match, 1: string, 2: colon, index } of json.matchAll(tokens)) {
    const token = string ?? match
    const kind = colon ? 'key' : string ? 'string' : 'literal'
    parts.push(json.slice(end, index), h(`span.json-${kind}`, {}, visible(token)))
    end = index + token.length
  }
  return [...parts, json.slice(end)]
}

export function jsonLine(value: unknown): HTMLElement {
  const json = JSON.stringify(value)
  return h('code.json', {}, ...coloured(json.slice(0, maxLineChars)), json.length > maxLineChars && '…')
}

/** A long value shows its start, and the rest on request. */
export function jsonBlock(value: unknown): HTMLElement {
  const json = JSON.stringify(value, null, 2)
  const block = h('pre.json', {}, ...coloured(json.slice(0, maxBlockChars)))
  if (json.length <= maxBlockChars) return block
  const showRest = (): void => {
    block.append(visible(json.slice(maxBlockChars)))
    block.closest<HTMLElement>('[tabindex]')?.focus()
    more.remove()
  }
  const label = `Show ${showCount(json.length - maxBlockChars, 'more character')}`
  const more = h('button.button', { type: 'button', onclick: showRest }, label)
  return h('div', {}, block, more)
}
