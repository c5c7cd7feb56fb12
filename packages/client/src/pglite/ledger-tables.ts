// The storage contract in SQL.
import type { PGlite, Transaction } from '@electric-sql/pglite'
import { type LedgerEvent, sha256Hex } from '@ledgerline/shared'
import type { Change, Loaded } from '../storage/contract.ts'
import { parseReceipts, StorageDamage } from '../storage/damage.ts'
import type { ConflictRecord, Meta, Pending, ReceiptRecord } from '../storage/records.ts'
import { fitJson, insert } from './rows.ts'

const maxEventsPerRead = 2000
const maxBytesPerRead = 8 * 1024 * 1024
const maxReceiptsPerRead = 1000
const maxExpiredPerCommit = 100_000

/** Of the name as JSON, in which a lone surrogate is still itself. */
const digestOf = (name: string): string => sha256Hex(JSON.stringify(name))

async function records<Item>(db: PGlite, sql: string, ...params: unknown[]): Promise<Item[]> {
  const { rows } = await db.query<[string | null]>(sql, params, { rowMode: 'array' })
  try {
    return rows.map(([record]) => (record === null ? undefined : JSON.parse(record)))
  } catch (cause) {
    throw new StorageDamage(cause)
  }
}

export async function readCommitNumber(db: PGlite): Promise<number> {
  return (await records<number>(db, 'SELECT commit_number::text FROM ledgerline.meta'))[0] as number
}

export async function load(db: PGlite): Promise<Loaded> {
  return {
    meta: (await records<Meta>(db, 'SELECT record FROM ledgerline.meta'))[0],
    outbox: await records<Pending>(db, 'SELECT record FROM ledgerline.outbox ORDER BY place'),
    inbox: await records<ConflictRecord>(db, 'SELECT record FROM ledgerline.inbox ORDER BY place'),
  }
}

export function readEvents(db: PGlite, log: number, after: number, wanted = Infinity): Promise<LedgerEvent[]> {
  // Positions have no gaps, so a range bounds the rows whatever plan Postgres picks.
  const sql = `SELECT record FROM (
      SELECT position, record, sum(octet_length(record)) OVER (ORDER BY position) - octet_length(record) AS before
      FROM ledgerline.events WHERE log = $1 AND position > $2 AND position <= $3
    ) AS part WHERE before < ${maxBytesPerRead} ORDER BY position`
  return records(db, sql, log, after, after + Math.min(Math.ceil(wanted) || 1, maxEventsPerRead))
}

/** In the order of the names, with gaps. */
function readByName<Item>(db: PGlite, table: string, names: readonly string[]): Promise<(Item | undefined)[]> {
  const sql = `SELECT (SELECT record FROM ${table} WHERE digest = wanted)
    FROM unnest($1::text[]) WITH ORDINALITY AS names (wanted, nth) ORDER BY nth`
  return records(db, sql, names.map(digestOf))
}

export function readStates(db: PGlite, buckets: readonly string[]): Promise<(string | undefined)[]> {
  return readByName(db, 'ledgerline.states', buckets)
}

export async function readReceipts(db: PGlite, appendKeys: readonly string[]): Promise<Map<string, ReceiptRecord>> {
  const found = await readByName<ReceiptRecord>(db, 'ledgerline.receipts', appendKeys)
  return new Map(found.flatMap((receipt) => (receipt ? [[receipt.append.appendKey, receipt] as const] : [])))
}

/** Every receipt, in bounded parts, each as the change that would store it. */
export async function* listReceipts(db: PGlite): AsyncGenerator<Change> {
  const sql = `SELECT json_build_array(digest, device_ms, log_ms, record)::text FROM ledgerline.receipts
    WHERE (log_ms, digest) > ($1, $2) ORDER BY log_ms, digest LIMIT ${maxReceiptsPerRead}`
  for (let after: unknown[] = [-1, '']; ; ) {
    const rows = await records<[digest: string, deviceMs: number, logMs: number, text: string]>(db, sql, ...after)
    const [digest, , logMs] = rows.at(-1) ?? []
    if (logMs === undefined) return
    // They share the newest of their stamps, so none expires early.
    const stamp = { deviceMs: Math.max(...rows.map(([, deviceMs]) => deviceMs)), logMs }
    yield { receipts: { stamp, put: rows.flatMap(([, , , text]) => parseReceipts(text)) } }
    after = [logMs, digest]
  }
}

async function writeEvents(tx: Transaction, { dropEvents = [], events: added }: Change): Promise<void> {
  for (const { log, after } of dropEvents)
    await tx.query('DELETE FROM ledgerline.events WHERE log = $1 AND position > $2', [log, after])
  const rows = added?.events.map((whole, index) => {
    const { entity, entityKey, event, version } = whole
    const record = JSON.stringify(whole)
    const fitted = fitJson(record)
    const place = { log: added.log, position: added.after + index + 1 }
    return {
      ...place,
      entity,
      entity_key: entityKey,
      event,
      version,
      record,
      fitted: fitted === record ? null : fitted,
    }
  })
  await insert(tx, 'ledgerline.events', rows ?? [])
}

async function writeReceipts(tx: Transaction, { receipts, forgetReceiptsBefore: before }: Change): Promise<void> {
  if (before) {
    const expired = `SELECT digest FROM ledgerline.receipts WHERE log_ms < $1 AND device_ms < $2
      ORDER BY log_ms LIMIT ${maxExpiredPerCommit}`
    await tx.query(`DELETE FROM ledgerline.receipts WHERE digest IN (${expired})`, [before.logMs, before.deviceMs])
  }
  if (!receipts) return
  const stamp = { device_ms: receipts.stamp.deviceMs, log_ms: receipts.stamp.logMs }
  const newest = new Map(receipts.put.map((receipt) => [digestOf(receipt.append.appendKey), receipt]))
  const rows = Array.from(newest, ([digest, receipt]) => ({ digest, ...stamp, record: JSON.stringify(receipt) }))
  const replace = 'device_ms = excluded.device_ms, log_ms = excluded.log_ms, record = excluded.record'
  await insert(tx, 'ledgerline.receipts', rows, `ON CONFLICT (digest) DO UPDATE SET ${replace}`)
}

export async function writeChange(tx: Transaction, change: Change, commitNumber: number): Promise<void> {
  const replaceBy = (key: string): string => `ON CONFLICT (${key}) DO UPDATE SET record = excluded.record`
  const meta = change.meta && JSON.stringify(change.meta)
  await tx.query('UPDATE ledgerline.meta SET commit_number = $1, record = coalesce($2, record)', [commitNumber, meta])
  await writeEvents(tx, change)
  for (const box of ['outbox', 'inbox'] as const) {
    const { remove = [], put = [] } = change[box] ?? {}
    if (remove.length > 0) await tx.query(`DELETE FROM ledgerline.${box} WHERE place = ANY ($1)`, [remove])
    const rows = new Map(put.map((item) => [item.order, { place: item.order, record: JSON.stringify(item) }]))
    await insert(tx, `ledgerline.${box}`, [...rows.values()], replaceBy('place'))
  }
  await writeReceipts(tx, change)
  if (change.clearStates) await tx.exec('DELETE FROM ledgerline.states')
  const states = Array.from(change.states ?? [], ([bucket, text]) => ({
    digest: digestOf(bucket),
    bucket: JSON.stringify(bucket),
    record: JSON.stringify(text),
  }))
  await insert(tx, 'ledgerline.states', states, replaceBy('digest'))
}
