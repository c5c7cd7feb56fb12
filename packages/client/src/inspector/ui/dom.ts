export type Child = Node | string | false | undefined

type Attributes = Readonly<Record<string, string | number | boolean | undefined | ((event: never) => void)>>
type ElementOf<Name extends string> = HTMLElementTagNameMap[(Name extends `${infer Tag}.${string}` ? Tag : Name) &
  keyof HTMLElementTagNameMap]

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child) => child !== false && child !== undefined))
}

/** Makes an element from `tag.class.class`. A string child is always text, and a function is a listener. */
export function h<Name extends string>(name: Name, attributes: Attributes = {}, ...children: Child[]): ElementOf<Name> {
  const [tag = '', ...classes] = name.split('.')
  const element = document.createElement(tag)
  if (classes.length > 0) element.className = classes.join(' ')
  for (const [attribute, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(attribute.slice(2), value as EventListener)
    else if (value !== undefined && value !== false) element.setAttribute(attribute, value === true ? '' : `${value}`)
  }
  fill(element, ...children)
  return element as ElementOf<Name>
}

/** Leaves the same text alone, so that a screen reader does not repeat it and a selection survives. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

/** Calls `handle` with each key press. If it gives true, the key does nothing else. */
export function onKey(element: HTMLElement, handle: (key: string, event: KeyboardEvent) => boolean): void {
  element.addEventListener('keydown', (event) => {
    const isTaken = event.defaultPrevented || event.isComposing || event.altKey || event.ctrlKey || event.metaKey
    if (!isTaken && handle(event.key, event)) event.preventDefault()
  })
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(Math.min(value, max), min)
}
