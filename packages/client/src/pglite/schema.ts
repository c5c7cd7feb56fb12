import type { PGlite } from '@electric-sql/pglite'
import { newerFormat } from '../storage/contract.ts'

/** The format's version is the number of steps. A released step never changes. */
export const migrations: readonly string[] = [
  // The ledger. Each `record` is JSON text, which Postgres does not parse, so it comes back as it went in.
  // Names have no bound that a B-tree could rely on, hence the digests and the SP-GiST index.
  `CREATE TABLE ledgerline.meta (commit_number bigint NOT NULL, record text);
  INSERT INTO ledgerline.meta VALUES (0, NULL);
  CREATE TABLE ledgerline.events (
    log int, position bigint, entity text COLLATE "C", entity_key text COLLATE "C", event text, version int,
    record text NOT NULL, fitted text, PRIMARY KEY (log, position)
  );
  COMMENT ON COLUMN ledgerline.events.fitted IS 'Only for a record that jsonb refuses: the form that SQL shows';
  CREATE INDEX ON ledgerline.events USING spgist (entity_key);
  CREATE TABLE ledgerline.outbox (place bigint PRIMARY KEY, record text NOT NULL);
  CREATE TABLE ledgerline.inbox (place bigint PRIMARY KEY, record text NOT NULL);
  CREATE TABLE ledgerline.receipts (
    digest text COLLATE "C" PRIMARY KEY, device_ms float8, log_ms float8, record text NOT NULL
  );
  CREATE INDEX ON ledgerline.receipts (log_ms);
  CREATE TABLE ledgerline.states (digest text COLLATE "C" PRIMARY KEY, bucket text NOT NULL, record text NOT NULL);

  CREATE TABLE ledgerline.shown (log int, sequence bigint, fingerprint text);
  CREATE TABLE ledgerline.pending_events (
    place bigint, nth int, entity text COLLATE "C", entity_key text COLLATE "C", event text, data jsonb, event_id text,
    append_key text, actor text, schema_version int, tags jsonb, metadata jsonb, PRIMARY KEY (place, nth)
  );
  CREATE TABLE ledgerline.entity_states (
    entity text COLLATE "C", entity_key text COLLATE "C", state jsonb, version int, pending int,
    PRIMARY KEY (entity, entity_key)
  );
  CREATE TABLE ledgerline.projection_rows (projection text COLLATE "C", key text COLLATE "C", value jsonb, pending boolean);
  CREATE INDEX ON ledgerline.projection_rows USING spgist (key);

  CREATE VIEW projections AS SELECT * FROM ledgerline.projection_rows;
  CREATE VIEW entities AS SELECT * FROM ledgerline.entity_states WHERE version > 0;
  CREATE VIEW events AS
    SELECT position, position AS sequence, false AS pending, entity, entity_key, version, event,
      nullif(fields->'data', 'null') AS data, fields->>'eventId' AS event_id, fields->>'appendKey' AS append_key,
      fields->>'actor' AS actor, (fields->>'timestamp')::timestamptz AS "timestamp",
      coalesce((fields->>'schemaVersion')::int, 1) AS schema_version, fields->'tags' AS tags,
      fields->'metadata' AS metadata
    FROM (SELECT *, coalesce(fitted, record)::jsonb AS fields FROM ledgerline.events) AS confirmed
    WHERE log = (SELECT log FROM ledgerline.shown) AND position <= (SELECT sequence FROM ledgerline.shown)
    UNION ALL
    SELECT (SELECT sequence FROM ledgerline.shown) + row_number() OVER (ORDER BY place, nth), NULL, true, entity,
      entity_key,
      (version + 1 - row_number() OVER (PARTITION BY entity, entity_key ORDER BY place DESC, nth DESC))::int,
      event, data, event_id, append_key, actor, NULL, schema_version, tags, metadata
    FROM ledgerline.pending_events JOIN ledgerline.entity_states USING (entity, entity_key);`,
]

/** Runs the steps that the database lacks: all of them, or none. */
export function migrate(db: PGlite, steps: readonly string[]): Promise<void> {
  return db.transaction(async (tx) => {
    await tx.exec('CREATE SCHEMA IF NOT EXISTS ledgerline; CREATE TABLE IF NOT EXISTS ledgerline.steps (step int)')
    const version = (await tx.query('SELECT FROM ledgerline.steps')).rows.length
    if (version > steps.length) throw newerFormat()
    for (const [index, step] of steps.slice(version).entries())
      await tx.exec(`${step}; INSERT INTO ledgerline.steps VALUES (${version + index + 1})`)
  })
}
