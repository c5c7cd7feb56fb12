import type { Spaces } from '../log/spaces.ts'
import type { Capacity } from '../operation/capacity.ts'
import type { Config } from '../options.ts'

/** What the routes of one server work with. */
export interface Gateway extends Config {
  readonly spaces: Spaces
  /** WebSockets and held pulls. */
  readonly listeners: Capacity
  /** WebSockets that have not shown credentials yet. They are apart, so that strangers cannot crowd out listeners. */
  readonly strangers: Capacity
  /** The bodies of pushes under way. */
  readonly bodyBytes: Capacity
}

/** Counts one listener until the returned function is called. */
export function addListener({ listeners, metrics }: Gateway): () => void {
  const release = listeners.take(1)
  metrics.add('ledgerline_listeners', 1)
  return () => {
    release()
    metrics.add('ledgerline_listeners', -1)
  }
}
