import {
  type ChainEnd,
  type EntityRef,
  type Folded,
  foldAndRecord,
  maxVariedCharsPerType,
  type Rules,
  type StateRecorder,
} from '@ledgerline/shared'
import type { EventRow, ServerStorage } from '../storage/contract.ts'

const readSize = { maxEvents: 500, maxBytes: 4 * 1024 * 1024 }

export interface StoredEntity {
  readonly storage: ServerStorage
  readonly model: Rules
  readonly space: string
  readonly ref: EntityRef
}

/** The state to go on from. A large one is parsed only if it is needed. */
export interface Start extends ChainEnd {
  readonly stateChars: number
  readFolded(): Folded
}

/** The events after one version, up to and including another. */
async function* readChain(
  { storage, space, ref }: StoredEntity,
  after: number,
  max: number,
): AsyncGenerator<EventRow[]> {
  for (let min = after + 1; min <= max; ) {
    const rows = await storage.readEvents(space, { entity: ref.entity, entityKey: ref.entityKey, min, max }, readSize)
    if (rows.length === 0) return
    min += rows.length
    yield rows
  }
}

/**
 * Shows the recorder the entity's folds from `start` to `end`, and gives false if the chain does not lead there. This
 * folds them a second time, which spares every commit and cached state a recorder. A large state would be kept as a
 * sample only for a new type of event, so it is folded only up to those.
 */
export async function recordFolds(
  entity: StoredEntity,
  recorder: StateRecorder,
  start: Start,
  end: ChainEnd,
): Promise<boolean> {
  let folded: Folded | undefined
  const fold = (before: Folded, rows: readonly EventRow[]): Folded =>
    rows.reduce((state, { entity: name, entityKey, event, data, schemaVersion, eventId, actor }) => {
      const content = { event, data: JSON.parse(data), schemaVersion, eventId, actor: actor ?? undefined }
      return foldAndRecord(entity.model, recorder, state, { entity: name, entityKey, ...content })
    }, before)
  let { head, version, stateChars } = start
  for await (const rows of readChain(entity, version, end.version)) {
    if (rows[0]?.previousId !== head) return false
    if (stateChars <= maxVariedCharsPerType || !rows.every((row) => recorder.hasSeen(row))) {
      folded ??= start.readFolded()
      for await (const passed of readChain(entity, folded.version, version)) folded = fold(folded, passed)
      folded = fold(folded, rows)
      stateChars = JSON.stringify(folded.state).length
    }
    head = rows.at(-1)?.eventId ?? null
    version += rows.length
  }
  return head === end.head
}
