import { type EntityRef, type EntityView, type Rules, sameJson } from '@ledgerline/shared'
import type { Version } from '../story.ts'
import type { Scene } from '../world/scene.ts'
import { type DiskImage, isShown } from './disk-image.ts'
import { type EventNode, idOf } from './event-tree.ts'
import { applyEvent, type Replayed, replay } from './replay.ts'
import { checkInvariants } from './user-invariants.ts'
import { rules } from './verdict.ts'

interface Expected {
  readonly entity: string
  head: EventNode | undefined
  version: number
  pending: number
  /** Set behind an append that the model cannot decide again. Such a one is shown where it no longer fits. */
  adrift?: Replayed
}

function expectedOf(scene: Scene, device: string, image: DiskImage, model: Rules): Map<string, Expected> {
  const { tree, verdict, narrator } = scene
  const expected = new Map<string, Expected>()
  const entityOf = (ref: EntityRef, id = idOf(ref)): Expected => {
    const head = tree.get(image.heads.get(id)?.eventId ?? null)
    const found = expected.get(id) ?? { entity: ref.entity, head, version: head?.version ?? 0, pending: 0 }
    expected.set(id, found)
    return found
  }
  for (const [id, event] of image.heads) entityOf(event, id)
  for (const append of image.outbox) {
    const { appendKey, writes, hold } = append
    // Opened with the log lost, a store hides what stands on events that are gone, though the disk does not say so.
    const isBaseless = hold || writes.some((write) => write.previousId !== (entityOf(write).head?.eventId ?? null))
    const isHidden = !isShown(append) || (image.meta?.lostCopy && isBaseless && image.outboxAtOpening.includes(append))
    for (const write of writes) {
      const entity = entityOf(write)
      entity.pending++
      if (isHidden) continue
      if (hold === 'undecidable') entity.adrift ??= replay(model, write.entity, entity.head)
      else if (write.previousId !== (entity.head?.eventId ?? null))
        verdict.fail(
          rules.view,
          `${device} shows ${narrator.label(appendKey)}, which is not rebased on ${idOf(write)}.`,
        )
      for (const { eventId } of write.events) {
        entity.head = tree.get(eventId) as EventNode
        entity.version++
        entity.adrift &&= applyEvent(model, entity.adrift, entity.head)
      }
    }
  }
  return expected
}

/** What a device's watchers were last told is the fold of what its disk holds. */
export function checkView(
  scene: Scene,
  device: string,
  image: DiskImage,
  { version, views }: { readonly version: Version; readonly views: ReadonlyMap<string, readonly EntityView[]> },
): void {
  const { rules: model } = scene.plan.releases[version]
  const expected = expectedOf(scene, device, image, model)
  const shown = new Map<string, EntityView>()
  for (const [entity, rows] of views) for (const row of rows) shown.set(idOf({ entity, entityKey: row.entityKey }), row)
  const fail = (id: string, view: unknown, due: unknown): void =>
    scene.verdict.fail(rules.view, `${device} shows ${id} as ${JSON.stringify(view)}, not ${JSON.stringify(due)}.`)

  let isSettledModel = version === 'current'
  for (const [id, { entity, head, version, pending, adrift }] of expected) {
    if (!head || !model.entities.has(entity)) continue
    const { state } = adrift ?? replay(model, entity, head)
    const due = { entityKey: head.entityKey, state, version, head: head.eventId, pending }
    if (!sameJson(shown.get(id), due)) fail(id, shown.get(id), due)
    shown.delete(id)
    isSettledModel &&= !adrift
  }
  for (const [id, view] of shown) fail(id, view, undefined)
  if (isSettledModel) checkInvariants(scene, `${device} shows`, Object.fromEntries(views))
}
