import { randomUuid } from '@ledgerline/shared'
import type { AppendRecord, Commit, LookUp, NewRow, ServerStorage } from '../../../sync-server/src/storage/contract.ts'
import { expectSame } from './case.ts'

export const nowMs = Date.UTC(2030, 0, 1, 0, 0, 0, 123)
export const plenty = { maxEvents: 100_000, maxBytes: 1e9 }
export const note = (entityKey: string): { entity: string; entityKey: string } => ({ entity: 'note', entityKey })

export type Sketch = Partial<NewRow> & { readonly entityKey: string }

/** One space of the storage under test. */
export class Probe {
  readonly storage: ServerStorage
  readonly space: string

  constructor(storage: ServerStorage, space = randomUuid()) {
    this.storage = storage
    this.space = space
  }

  lookUp(asked: Partial<LookUp>): ReturnType<ServerStorage['lookUp']> {
    return this.storage.lookUp(this.space, { appendKeys: [], entities: [], eventIds: [], refusalsSinceMs: 0, ...asked })
  }

  /** A commit of these appends, by key, on the log as it is now. */
  async judge(appends: Iterable<readonly [string, readonly Sketch[]]>, guards: string[] = []): Promise<Commit> {
    const all = [...appends]
    const refs = [
      ...all.flatMap(([, sketches]) => sketches.map(({ entity = 'note', entityKey }) => ({ entity, entityKey }))),
      ...guards.map(note),
    ]
    const entities = [...new Map(refs.map((ref) => [JSON.stringify(ref), ref])).values()]
    const found = await this.lookUp({ entities })
    const ends = new Map(entities.map((ref, index) => [JSON.stringify(ref), found.heads[index]]))
    const rows: NewRow[] = []
    const records = new Map<string, AppendRecord>()
    for (const [appendKey, sketches] of all) {
      const first = rows.length
      for (const { entity = 'note', entityKey, eventId = randomUuid(), ...rest } of sketches) {
        const id = JSON.stringify({ entity, entityKey })
        const { head = null, version = 0 } = ends.get(id) ?? {}
        const content = {
          event: 'written',
          data: '0',
          actor: null,
          schemaVersion: 1,
          tags: null,
          metadata: null,
          ...rest,
        }
        rows.push({ entity, entityKey, version: version + 1, previousId: head, eventId, appendKey, ...content })
        ends.set(id, { head: eventId, version: version + 1 })
      }
      const eventIds = rows.slice(first).map(({ eventId }) => eventId)
      records.set(appendKey, {
        intent: 'digest',
        refusal: null,
        sequence: first + Math.min(eventIds.length, 1),
        eventIds,
      })
    }
    const heads = entities.map((ref, index) => ({ ...ref, head: found.heads[index]?.head ?? null }))
    return {
      judgedAt: found.position,
      heads,
      rows,
      records,
      token: randomUuid().slice(-12),
      timestampMs: nowMs,
      refusalsSinceMs: 0,
    }
  }

  one(appendKey: string, ...entityKeys: string[]): Promise<Commit> {
    return this.judge([[appendKey, entityKeys.map(note)]])
  }

  commit(commit: Commit): Promise<number | undefined> {
    return this.storage.commit(this.space, commit)
  }

  async store(pending: Promise<Commit>): Promise<Commit> {
    const commit = await pending
    expectSame(await this.commit(commit), commit.judgedAt.sequence, 'The sequence that a commit follows')
    return commit
  }

  /** The whole log is exactly these commits. */
  async expectLog(...commits: Commit[]): Promise<void> {
    const rows = commits.flatMap(({ rows: own, token, timestampMs }) =>
      own.map((row) => ({ ...row, token, timestampMs })),
    )
    const expected = rows.map((row, index) => ({ ...row, sequence: index + 1 }))
    expectSame(await this.storage.readEvents(this.space, {}, plenty), expected, 'The log')
  }
}

export type ServerCases = Record<string, (probe: Probe) => Promise<void>>
