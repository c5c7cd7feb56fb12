/** A copy of one of the page's templates. Its parts are named by `data-part`, and take only text. */
export class View {
  readonly root: HTMLElement

  constructor(templateId: string) {
    const { content } = document.getElementById(templateId) as HTMLTemplateElement
    this.root = document.importNode(content.firstElementChild as HTMLElement, true)
  }

  part<Part extends HTMLElement = HTMLInputElement>(name: string): Part {
    const part = this.root.querySelector<Part>(`[data-part="${name}"]`)
    if (!part) throw new Error(`The template has no part named ${name}.`)
    return part
  }

  write(texts: Record<string, string>): this {
    for (const [name, text] of Object.entries(texts)) {
      // A screen reader would announce the same text again.
      if (this.part(name).textContent !== text) this.part(name).textContent = text
    }
    return this
  }

  /** Makes it the whole screen. Nothing of the last one stays in the page. */
  show(): this {
    document.body.querySelector('.screen')?.remove()
    document.body.prepend(this.root)
    this.root.querySelector<HTMLElement>('[data-focus]')?.focus()
    return this
  }

  /** An event handler that runs one action at a time, and shows its failure in the part `problem`. */
  handler(action: () => Promise<unknown>): (event: Event) => Promise<void> {
    let running = false
    return async (event) => {
      if (event.type === 'submit') event.preventDefault()
      if (running) return
      running = true
      this.write({ problem: '' })
      await action().catch(({ message }: Error) => {
        this.write({ problem: message }).part('problem').scrollIntoView({ block: 'nearest' })
      })
      running = false
    }
  }
}
