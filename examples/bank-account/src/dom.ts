export function find<Found extends HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector)
  if (!found) throw new Error(`The page has no ${selector}.`)
  return found
}

/** A copy of a template's element, with a text for each selector. Nothing is parsed as HTML. */
export function fill(template: string, texts: Record<string, string>): HTMLElement {
  const copy = find('*', find<HTMLTemplateElement>(template).content).cloneNode(true) as HTMLElement
  for (const [selector, text] of Object.entries(texts)) find(selector, copy).textContent = text
  return copy
}

export function showProblem({ message }: { message: string }): void {
  find('#problem').textContent = message
}

export async function attempt(action: () => Promise<unknown>): Promise<void> {
  showProblem({ message: '' })
  await action().catch(showProblem)
}
