import { type EntityRef, entityId, entityOfId } from '@ledgerline/shared'
import { isReading } from '../data/source.ts'
import { showNumber } from '../data/wording.ts'
import { h, setText } from '../ui/dom.ts'
import { createSearchBox } from '../ui/search-box.ts'
import { Split } from '../ui/split.ts'
import { ChainView } from './chain.ts'
import { entityName, tag } from './pieces.ts'
import type { View, ViewContext } from './view.ts'

export interface EntitiesView extends View {
  reveal(ref: EntityRef, version?: number): void
}

export function createEntitiesView(context: ViewContext): EntitiesView {
  const { source, signal } = context
  const chain = new ChainView(context)
  /** How many pending events each entity has. */
  const pending = new Map<string, number>()
  /** One that a link has led to. It is listed even with no events, as the entity of a conflict may have none. */
  let linked: string | undefined
  const search = createSearchBox('Filter entities', 'Filter by name or key', () => {
    split.list.element.scrollTop = 0
    update()
  })
  const split = new Split<string>({
    name: 'entities',
    label: 'Entities',
    signal,
    top: [search.element],
    keepsFirst: true,
    keyOf: (id) => id,
    render: (id) => [
      entityName(entityOfId(id)),
      pending.has(id) && tag('pending', `+${showNumber(pending.get(id) as number)}`),
      h('span.version', {}, `v${source.log.entities.get(id)?.version ?? 0}`),
    ],
    details(id) {
      chain.show(entityOfId(id))
      return [chain.element]
    },
  })

  function update(): void {
    pending.clear()
    for (const id of source.pending.map(entityId)) pending.set(id, (pending.get(id) ?? 0) + 1)
    const { entities } = source.log
    const ids = [...pending.keys()]
    if (linked !== undefined && !pending.has(linked) && !entities.has(linked)) ids.push(linked)
    for (const id of entities.keys()) if (!pending.has(id)) ids.push(id)
    const words = search.input.value.toLowerCase().split(/\s+/).filter(Boolean)
    const rows = words.length > 0 ? ids.filter((id) => words.every((word) => id.toLowerCase().includes(word))) : ids
    setText(search.summary, showNumber(rows.length))
    if (isReading(source)) split.show(rows, ['Reading the log', ''])
    else if (ids.length > 0) split.show(rows, ['No entity matches', 'The filter looks at names and keys.'])
    else split.show(rows, ['No entities yet', 'An entity comes into being with its first event.'])
    if (split.chosen !== undefined) chain.update()
  }

  return {
    name: 'Entities',
    element: split.element,
    update,
    reveal(ref, version) {
      linked = entityId(ref)
      search.input.value = ''
      split.open(linked)
      update()
      split.list.revealSelected()
      chain.goTo(version)
      chain.focus()
    },
  }
}
