import { checkOption, compileModel, isObject, type Model } from '@ledgerline/shared'
import type { Connection } from '../page/connection.ts'
import { connectionKey } from '../page/connection-key.ts'
import type { Store } from '../page/store.ts'
import { StoreSource } from './data/store-source.ts'
import { createDock } from './ui/dock.ts'
import { createPanel } from './ui/panel.ts'
import { attachShadow } from './ui/shadow.ts'

export interface InspectorOptions<Of extends Model = Model> {
  /** The store's model. The panel needs it to show states, and for nothing else. */
  readonly model?: Of
  /** An element to fill. Without one, the panel is docked at the bottom of the window. */
  readonly target?: Element
  /** Whether the docked panel starts open, or as a button in the corner. The default is true. */
  readonly open?: boolean
}

/** Shows a store's log, chains, outbox, rebases and inbox. It returns its unmount. */
export function mountInspector<Of extends Model>(store: Store<Of>, options: InspectorOptions<Of> = {}): () => void {
  checkOption(globalThis.document?.body, 'The inspector needs a page with a body. Mount it in the browser')
  const connect = (store as unknown as Record<symbol, (() => Connection) | undefined> | undefined)?.[connectionKey]
  checkOption(typeof connect === 'function', 'mountInspector takes the store that openStore resolves with')
  checkOption(isObject(options as unknown), 'The options must be an object')
  const { model, target, open = true } = options
  checkOption(target === undefined || target instanceof Element, 'target must be an element')
  checkOption(typeof open === 'boolean', 'open must be true or false')
  const rules = model === undefined ? undefined : compileModel(model)

  const mounted = new AbortController()
  const { signal } = mounted
  const source = new StoreSource(store as unknown as Store, connect(), rules, signal)
  const root = attachShadow(target ?? document.body, target ? 'fill' : 'dock', signal)
  root.append(target ? createPanel(source, signal).element : createDock(source, open, signal))
  if (target) source.readLog()
  return () => mounted.abort()
}
