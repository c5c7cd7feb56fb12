import {
  type EntityRef,
  type EntityView,
  entityId,
  entityOfId,
  entityRules,
  type Failure,
  type ReadCall,
  readListQuery,
  resolveEntity,
  sameJson,
} from '@ledgerline/shared'
import { toConflict } from '../ledger/appends.ts'
import type { Changes, Replica } from '../ledger/replica.ts'
import type { Status } from '../results.ts'
import type { ConflictRecord } from '../storage/records.ts'
import { diff, type Patch } from './patch.ts'
import { type RawTopic, watchRaw } from './raw-view.ts'

/** Something that the app can read once, or watch. */
export type Topic = ReadCall | RawTopic | { readonly kind: 'conflicts' | 'status' }

/** A failure is a watcher's last reading. */
export type Reading = { readonly value: unknown } | { readonly patch: Patch<unknown> } | { readonly failure: Failure }

export interface Watcher {
  /** The whole value, as it was when the watcher was made. */
  readonly first: unknown
  /** Gives nothing if the value is as it was. Without `changes`, only the status has moved. */
  update(changes: Changes | undefined): Reading | undefined
}

function sameView(left: EntityView, right: EntityView, changes: Changes | undefined): boolean {
  if (left.head !== right.head || left.version !== right.version || left.pending !== right.pending) return false
  // The same head can have another state: after a new fold, or under a pending append that this model cannot rebase.
  return (changes?.entities !== 'all' && right.pending === 0) || sameJson(left.state, right.state)
}

async function watchEntity(replica: Replica, ref: EntityRef): Promise<Watcher> {
  await replica.states.load([ref])
  const id = entityId(ref)
  let shown = replica.view(ref)
  return {
    first: shown,
    update(changes) {
      if (!changes || (changes.entities !== 'all' && !changes.entities.has(id))) return undefined
      const before = shown
      shown = replica.view(ref)
      return sameView(before, shown, changes) ? undefined : { value: shown }
    },
  }
}

async function watchList(replica: Replica, entity: string, options: unknown): Promise<Watcher> {
  const query = readListQuery(options)
  await replica.states.loadAll(entity)
  let sorted = replica.viewAll(entity).filter(query.matches).sort(query.compare)
  let shown = query.window(sorted)
  const changedViews = (ids: Changes['entities']): EntityView[] =>
    ids === 'all'
      ? replica.viewAll(entity)
      : [...ids]
          .map(entityOfId)
          .filter((ref) => ref.entity === entity)
          .map((ref) => replica.view(ref))
  return {
    first: shown,
    update(changes) {
      const fresh = new Map((changes ? changedViews(changes.entities) : []).map((view) => [view.entityKey, view]))
      if (fresh.size === 0 && changes?.entities !== 'all') return undefined
      const kept = sorted.filter((view) => {
        const next = fresh.get(view.entityKey)
        return next ? sameView(view, next, changes) && fresh.delete(view.entityKey) : changes?.entities !== 'all'
      })
      // The sort finds the long run that is already in order, so this is a merge.
      sorted = kept.concat([...fresh.values()].filter(query.matches)).sort(query.compare)
      const before = shown
      shown = query.window(sorted)
      const patch = diff(before, shown)
      return patch && { patch }
    },
  }
}

function watchConflicts({ inbox }: Replica): Watcher {
  let shown: ConflictRecord[] = [...inbox.values()]
  return {
    first: shown.map(toConflict),
    update(changes) {
      const isSame = inbox.size === shown.length && !changes?.settled.some(({ status }) => status === 'conflict')
      if (!changes || isSame) return undefined
      const before = shown
      shown = [...inbox.values()]
      const patch = diff(before, shown)
      return (
        patch && { patch: { ...patch, placed: patch.placed.map(([index, record]) => [index, toConflict(record)]) } }
      )
    },
  }
}

/** Watches a small value that is made anew each time. Its first reading is the value as it is. */
export function watchChanging(read: () => unknown, shownText?: string): Pick<Watcher, 'update'> {
  let shown = shownText
  return {
    update() {
      const [before, value] = [shown, read()]
      shown = JSON.stringify(value)
      return shown === before ? undefined : { value }
    },
  }
}

function watchStatus(read: () => Status): Watcher {
  const first = read()
  return { first, ...watchChanging(read, JSON.stringify(first)) }
}

export async function createWatcher(replica: Replica, topic: Topic, readStatus: () => Status): Promise<Watcher> {
  const { settings } = replica
  if (topic.kind === 'raw') return watchRaw(replica, topic)
  if (topic.kind === 'list') return watchList(replica, entityRules(settings.rules, topic.entity).name, topic.options)
  if (topic.kind === 'entity') return watchEntity(replica, resolveEntity(topic, settings))
  return topic.kind === 'status' ? watchStatus(readStatus) : watchConflicts(replica)
}
