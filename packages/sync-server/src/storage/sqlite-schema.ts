import { setAsideKeySql } from './append-records.ts'

const newestOfEntity = `FROM ledger
      WHERE space = NEW.space AND entity = NEW.entity AND entity_key = NEW.entity_key
      ORDER BY version DESC LIMIT 1`

const spaceOfAppend = "coalesce(NEW.space, 'default')"
const nextSequence = `1 + coalesce((SELECT max(sequence) FROM ledger WHERE space = ${spaceOfAppend}), 0)`
const nowMs = "CAST(round((julianday('now') - 2440587.5) * 86400000) AS INTEGER)"
const randomHex = (digits: number): string => `substr(hex(randomblob(6)), 1, ${digits})`
const randomUuid = `lower(${randomHex(8)} || '-' || ${randomHex(4)} || '-4' || ${randomHex(3)}
      || '-' || substr('89ab', 1 + (random() & 3), 1) || ${randomHex(3)} || '-' || ${randomHex(12)})`

const hasControl = (value: string): string =>
  `(instr(${value}, char(0)) OR ${value} GLOB '*[' || char(1, 45, 31, 127, 45, 159) || ']*')`

function requireName(column: string, value = `NEW.${column}`): string {
  return `SELECT RAISE(ABORT, '${column} is missing') WHERE ${value} IS NULL;
  SELECT RAISE(ABORT, '${column} must be non-empty text without control characters')
    WHERE ${value} = '' OR ${hasControl(value)};`
}

const appendEventTrigger = (
  token: string,
  dataCheck = '',
): string => `CREATE TRIGGER append_event_insert INSTEAD OF INSERT ON append_event BEGIN
  ${['entity', 'entity_key', 'event', 'append_key'].map((column) => requireName(column)).join('\n  ')}
  ${requireName('space', spaceOfAppend)}
  SELECT RAISE(ABORT, 'data is missing') WHERE NEW.data IS NULL;${dataCheck}
  INSERT INTO ledger_appends (space, append_key, sequence, event_count, recorded_at)
    VALUES (${spaceOfAppend}, CAST(NEW.append_key AS TEXT), ${nextSequence}, 1, ${nowMs});
  INSERT INTO ledger (space, sequence, entity, entity_key, version, event, data, append_key, previous_id,
    event_id, timestamp, commit_token)
  VALUES (
    ${spaceOfAppend},
    ${nextSequence},
    CAST(NEW.entity AS TEXT),
    CAST(NEW.entity_key AS TEXT),
    1 + coalesce((SELECT version FROM ledger WHERE space = ${spaceOfAppend} AND event_id = lower(NEW.previous_id)), 0),
    CAST(NEW.event AS TEXT),
    json(NEW.data),
    CAST(NEW.append_key AS TEXT),
    lower(NEW.previous_id),
    ${randomUuid},
    ${nowMs},
    ${token}
  );
END;`

/** A condition on `ledger_appends`: the row of a key, and those that were set aside from it. */
export const recordsOfKey = (key: string): string => `append_key >= ${key} AND append_key < ${key} || char(11)`

/**
 * The insert triggers repeat what the unique indexes say, because INSERT OR REPLACE resolves an index
 * conflict by deleting the old row, and fires no delete trigger when it does.
 */
const version1 = `
-- A table, because Durable Objects have no PRAGMA user_version.
CREATE TABLE ledger_schema (version INTEGER PRIMARY KEY) STRICT;
INSERT INTO ledger_schema (version) VALUES (1);

CREATE TABLE ledger (
  space          TEXT    NOT NULL DEFAULT 'default',
  sequence       INTEGER NOT NULL,
  entity         TEXT    NOT NULL,
  entity_key     TEXT    NOT NULL,
  version        INTEGER NOT NULL,
  event          TEXT    NOT NULL,
  data           TEXT    NOT NULL CHECK (json_valid(data)),
  append_key     TEXT    NOT NULL,
  previous_id    TEXT,
  event_id       TEXT    NOT NULL,
  timestamp      INTEGER NOT NULL CHECK (abs(timestamp) < 253402300800000), -- milliseconds since 1970
  actor          TEXT,
  schema_version INTEGER NOT NULL DEFAULT 1 CHECK (schema_version BETWEEN 1 AND 9007199254740991),
  tags           TEXT CHECK (tags IS NULL OR json_type(tags) = 'array'),
  metadata       TEXT CHECK (metadata IS NULL OR json_type(metadata) = 'object'),
  -- Random. With the sequence it makes a cursor.
  commit_token   TEXT    NOT NULL CHECK (length(commit_token) BETWEEN 1 AND 64 AND commit_token NOT GLOB '*[^0-9a-z]*'),
  -- A row can never be removed, so one that devices could not read must never get in.
  CONSTRAINT event_id_is_a_uuid CHECK (
    event_id GLOB '????????-????-????-????-????????????' AND event_id NOT GLOB '*[^0-9a-f-]*'
    AND length(replace(event_id, '-', '')) = 32
  ),
  CONSTRAINT names_are_plain_text CHECK (
    entity <> '' AND entity_key <> '' AND event <> '' AND append_key <> '' AND actor IS NOT ''
    AND NOT ${hasControl("(entity || entity_key || event || append_key || coalesce(actor, ''))")}
  )
) STRICT;
CREATE UNIQUE INDEX ledger_by_sequence ON ledger (space, sequence);
CREATE UNIQUE INDEX ledger_by_entity ON ledger (space, entity, entity_key, version);
CREATE UNIQUE INDEX ledger_by_event_id ON ledger (space, event_id);

CREATE TABLE ledger_appends (
  space       TEXT    NOT NULL DEFAULT 'default',
  append_key  TEXT    NOT NULL,
  intent      TEXT,             -- SHA-256 of what the append meant
  sequence    INTEGER NOT NULL, -- of its first event; with none, the head at the time
  event_count INTEGER NOT NULL,
  refusal     TEXT,             -- JSON with code and message; null for a commit
  recorded_at INTEGER NOT NULL,
  PRIMARY KEY (space, append_key),
  CHECK (refusal IS NULL OR event_count = 0)
) STRICT, WITHOUT ROWID;
CREATE INDEX ledger_refusals_by_age ON ledger_appends (space, recorded_at) WHERE refusal IS NOT NULL;

CREATE TABLE ledger_tags (
  space    TEXT    NOT NULL,
  tag      TEXT    NOT NULL,
  sequence INTEGER NOT NULL,
  PRIMARY KEY (space, tag, sequence)
) STRICT, WITHOUT ROWID;
CREATE TRIGGER ledger_index_tags AFTER INSERT ON ledger WHEN NEW.tags IS NOT NULL BEGIN
  SELECT RAISE(ABORT, 'tags must be non-empty text without control characters')
    FROM json_each(NEW.tags) WHERE type <> 'text' OR value = '' OR ${hasControl('value')};
  INSERT INTO ledger_tags SELECT DISTINCT NEW.space, value, NEW.sequence FROM json_each(NEW.tags);
END;

-- Snapshots, and the progress of consumers.
CREATE TABLE ledger_rows (
  space TEXT NOT NULL,
  shelf TEXT NOT NULL,
  key   TEXT NOT NULL,
  value TEXT NOT NULL,
  PRIMARY KEY (space, shelf, key)
) STRICT;

CREATE TRIGGER ledger_no_update BEFORE UPDATE ON ledger BEGIN
  SELECT RAISE(ABORT, 'Events in the ledger cannot be updated');
END;
CREATE TRIGGER ledger_no_delete BEFORE DELETE ON ledger BEGIN
  SELECT RAISE(ABORT, 'Events in the ledger cannot be deleted');
END;
CREATE TRIGGER ledger_chain_rules BEFORE INSERT ON ledger WHEN NEW.sequence IS NOT NULL BEGIN
  SELECT RAISE(ABORT, 'Events in the ledger cannot be replaced')
    WHERE NEW.rowid <> -1 AND EXISTS (SELECT 1 FROM ledger WHERE rowid = NEW.rowid);
  SELECT RAISE(ABORT, 'event_id is already used in this space')
    WHERE EXISTS (SELECT 1 FROM ledger WHERE space = NEW.space AND event_id = NEW.event_id);
  SELECT CASE
      WHEN NEW.previous_id IS NULL THEN RAISE(ABORT, 'previous_id can only be null for the first event of an entity')
      WHEN EXISTS (
        SELECT 1 FROM ledger
        WHERE space = NEW.space AND event_id = NEW.previous_id AND entity = NEW.entity AND entity_key = NEW.entity_key
      ) THEN RAISE(ABORT, 'previous_id must reference the newest event of the entity')
      ELSE RAISE(ABORT, 'previous_id must be an event of the same entity')
    END
    WHERE NEW.previous_id IS NOT (SELECT event_id ${newestOfEntity});
  SELECT RAISE(ABORT, 'version must be the next one of the entity')
    WHERE NEW.version <> 1 + coalesce((SELECT version ${newestOfEntity}), 0);
  SELECT RAISE(ABORT, 'sequence must be the next one of the space')
    WHERE NEW.sequence <> 1 + coalesce((SELECT max(sequence) FROM ledger WHERE space = NEW.space), 0);
  SELECT RAISE(ABORT, 'append_key must be recorded in ledger_appends for this sequence')
    WHERE NOT EXISTS (
      SELECT 1 FROM ledger_appends
      WHERE space = NEW.space AND append_key = NEW.append_key
        AND NEW.sequence >= sequence AND NEW.sequence < sequence + event_count
    );
END;

CREATE TRIGGER ledger_appends_one_outcome BEFORE INSERT ON ledger_appends BEGIN
  SELECT RAISE(ABORT, 'append_key is already used in this space')
    WHERE EXISTS (SELECT 1 FROM ledger_appends WHERE space = NEW.space AND append_key = NEW.append_key);
END;
CREATE TRIGGER ledger_appends_no_update BEFORE UPDATE ON ledger_appends BEGIN
  SELECT RAISE(ABORT, 'The record of an append cannot be updated');
END;
CREATE TRIGGER ledger_appends_no_delete BEFORE DELETE ON ledger_appends WHEN OLD.refusal IS NULL BEGIN
  SELECT RAISE(ABORT, 'The record of a committed append cannot be deleted');
END;

CREATE VIEW replay_events AS
  SELECT entity, entity_key, event, data, timestamp, event_id, sequence, space FROM ledger ORDER BY space, sequence;

CREATE VIEW append_event AS SELECT entity, entity_key, event, data, append_key, previous_id, space FROM ledger;
${appendEventTrigger('lower(hex(randomblob(6)))')}

-- An insert that gives only the columns of append_event is one. SQLite cannot fill in a row, so this replaces it.
CREATE TRIGGER ledger_plain_insert BEFORE INSERT ON ledger WHEN NEW.sequence IS NULL BEGIN
  SELECT RAISE(ABORT, 'An insert without sequence takes only the columns of append_event')
    WHERE coalesce(NEW.event_id, NEW.version, NEW.timestamp, NEW.actor, NEW.tags, NEW.metadata) IS NOT NULL
      OR NEW.schema_version <> 1;
  INSERT INTO append_event
    VALUES (NEW.entity, NEW.entity_key, NEW.event, NEW.data, NEW.append_key, NEW.previous_id, NEW.space);
  SELECT RAISE(IGNORE);
END;
`

const recordsOfNewKey = `FROM ledger_appends WHERE space = NEW.space AND ${recordsOfKey('NEW.append_key')}`

/** SQLite, like JavaScript, reads such a number as infinity, and no model can read the event. */
const refuseInfinity = `
  SELECT RAISE(ABORT, 'data has a number that is too large for a double')
    FROM json_tree(NEW.data) WHERE type IN ('integer', 'real') AND atom IN (9e999, -9e999);`

/** A server of version 1 that is still running goes on working, by its own rule that any record takes a key. */
const version2 = `
INSERT INTO ledger_schema (version) VALUES (2);

-- Whose append it is. Empty for no actor, and null where SQL or version 1 recorded it.
ALTER TABLE ledger_appends ADD COLUMN actor TEXT;

-- Only events take a key for everyone. A record with none makes way for another append, and is kept under its key,
-- actor and intent, with line feeds between them.
DROP TRIGGER ledger_appends_one_outcome;
CREATE TRIGGER ledger_appends_one_outcome BEFORE INSERT ON ledger_appends
WHEN EXISTS (SELECT 1 ${recordsOfNewKey}) BEGIN
  SELECT RAISE(ABORT, 'append_key is already used in this space')
    WHERE instr(NEW.append_key, char(10)) OR EXISTS (
      SELECT 1 ${recordsOfNewKey}
        AND (event_count > 0 OR coalesce(actor = NEW.actor, intent = NEW.intent))
    );
  INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, refusal, recorded_at, actor)
    SELECT space, ${setAsideKeySql('kept', 'char(10)')},
      intent, sequence, 0, refusal, recorded_at, actor
    FROM ledger_appends AS kept WHERE space = NEW.space AND append_key = NEW.append_key;
  DELETE FROM ledger_appends WHERE space = NEW.space AND append_key = NEW.append_key;
END;

DROP TRIGGER ledger_appends_no_delete;
CREATE TRIGGER ledger_appends_no_delete BEFORE DELETE ON ledger_appends WHEN OLD.refusal IS NULL BEGIN
  SELECT RAISE(ABORT, 'The record of a committed append cannot be deleted')
    WHERE OLD.event_count > 0 OR NOT EXISTS (
      SELECT 1 FROM ledger_appends
      WHERE space = OLD.space AND append_key = ${setAsideKeySql('OLD', 'char(10)')}
    );
END;

-- A token that starts with k tells an event from those that version 1 committed.
DROP TRIGGER append_event_insert;
${appendEventTrigger("'k' || lower(substr(hex(randomblob(6)), 2))", refuseInfinity)}
`

/** Step n takes a database from schema version n to n + 1. A released step never changes. */
export const sqliteMigrations: readonly string[] = [version1, version2]

/** Apart from the rest, because a Durable Object pays for each entry, and so makes them when they are first needed. */
export const sqliteFilterIndexes = `
CREATE INDEX IF NOT EXISTS ledger_by_kind ON ledger (space, entity, sequence);
CREATE INDEX IF NOT EXISTS ledger_by_event ON ledger (space, event, sequence);
CREATE INDEX IF NOT EXISTS ledger_by_time ON ledger (space, timestamp, sequence);
`

/** The whole schema, for a new database. */
export function sqliteSchema(): string {
  return `BEGIN;\n${sqliteMigrations.join('')}${sqliteFilterIndexes}\nCOMMIT;`
}
