import { checkKey } from '@ledgerline/shared'

const maxIdentifierBytes = 63

/**
 * Each function finds its own schema's tables whatever the caller's search path is. Its plans are cached, so
 * one made while the tables were empty must not be a scan. Compiling a plan costs more than any of these probes.
 */
const settings = 'SET search_path FROM CURRENT SET enable_seqscan = off SET jit = off'

/** `jsonb` and `json` values each need their own signature, and a bare literal or parameter then picks `text`. */
const appendEvent = (dataType: string): string => `
CREATE FUNCTION append_event(
  entity_in text, entity_key_in text, event_in text, data_in ${dataType}, append_key_in text,
  previous_id_in uuid DEFAULT NULL, space_in text DEFAULT 'default'
) RETURNS uuid LANGUAGE sql ${settings} AS $$
  INSERT INTO ledger (space, entity, entity_key, event, data, append_key, previous_id)
  VALUES (coalesce(space_in, 'default'), entity_in, entity_key_in, event_in, data_in::json, append_key_in, previous_id_in)
  RETURNING event_id
$$;`

/** Step n takes a database from schema version n to n + 1. A released step never changes. */
export const postgresMigrations: readonly string[] = [
  String.raw`
CREATE TABLE ledger_schema (version integer PRIMARY KEY);
INSERT INTO ledger_schema (version) VALUES (1);

-- An append holds its space's row until it commits. So sequences commit in order, and no reader skips one.
CREATE TABLE ledger_spaces (
  space   text COLLATE "C" PRIMARY KEY,
  commits bigint NOT NULL
);

CREATE TABLE ledger (
  space          text COLLATE "C" NOT NULL DEFAULT 'default',
  sequence       bigint      NOT NULL,
  entity         text COLLATE "C" NOT NULL,
  entity_key     text COLLATE "C" NOT NULL,
  version        bigint      NOT NULL,
  event          text COLLATE "C" NOT NULL,
  data           json        NOT NULL, -- not jsonb, which refuses NUL and lone surrogates, and reorders keys
  append_key     text COLLATE "C" NOT NULL,
  previous_id    uuid,
  event_id       uuid        NOT NULL DEFAULT gen_random_uuid(),
  timestamp      timestamptz NOT NULL DEFAULT date_trunc('milliseconds', clock_timestamp()),
  actor          text,
  schema_version bigint      NOT NULL DEFAULT 1 CHECK (schema_version > 0),
  tags           json CHECK (json_typeof(tags) = 'array'),
  metadata       json CHECK (json_typeof(metadata) = 'object'),
  commit_token   text        NOT NULL DEFAULT right(gen_random_uuid()::text, 12), -- with the sequence it makes a cursor
  payload_bytes  integer     NOT NULL,
  PRIMARY KEY (space, sequence),
  -- A row can never be removed, so one that devices could not read must never get in.
  CONSTRAINT ledger_timestamp_in_range CHECK (timestamp BETWEEN '0001-01-02 00:00Z' AND '9999-12-30 00:00Z'),
  CONSTRAINT ledger_commit_token_plain CHECK (commit_token ~ '^[0-9a-z]+$' AND length(commit_token) <= 64)
);
CREATE UNIQUE INDEX ledger_by_entity ON ledger (space, entity, entity_key, version);
CREATE UNIQUE INDEX ledger_by_event_id ON ledger (space, event_id);
CREATE UNIQUE INDEX ledger_first_events ON ledger (space, entity, entity_key) WHERE previous_id IS NULL;

CREATE TABLE ledger_appends (
  space       text COLLATE "C" NOT NULL DEFAULT 'default',
  append_key  text COLLATE "C" NOT NULL,
  intent      text,             -- SHA-256 of what the append meant
  sequence    bigint  NOT NULL, -- of its first event; with none, the head at the time
  event_count integer NOT NULL,
  refusal     text,             -- JSON with code and message; null for a commit
  recorded_at timestamptz NOT NULL,
  PRIMARY KEY (space, append_key),
  CHECK (refusal IS NULL OR event_count = 0)
);
CREATE INDEX ledger_refusals_by_age ON ledger_appends (space, recorded_at) WHERE refusal IS NOT NULL;

-- With statistics on spaces, the planner expects no rows in a new one, takes any index for as good as another,
-- and scans the whole space for each probe.
ALTER TABLE ledger ALTER space SET STATISTICS 0;
ALTER TABLE ledger_appends ALTER space SET STATISTICS 0;

CREATE FUNCTION ledger_refuse() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE integrity_constraint_violation USING MESSAGE = format('%s cannot be %sd', TG_ARGV[0], lower(TG_OP));
END $$;
CREATE TRIGGER ledger_immutable BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger
  EXECUTE FUNCTION ledger_refuse('Events in the ledger');
CREATE TRIGGER ledger_appends_immutable BEFORE UPDATE OR TRUNCATE ON ledger_appends
  EXECUTE FUNCTION ledger_refuse('The record of an append');
CREATE TRIGGER ledger_appends_no_delete BEFORE DELETE ON ledger_appends FOR EACH ROW WHEN (OLD.refusal IS NULL)
  EXECUTE FUNCTION ledger_refuse('The record of a committed append');

CREATE FUNCTION ledger_lock(space_in text) RETURNS void LANGUAGE sql ${settings} AS $$
  INSERT INTO ledger_spaces AS counter (space, commits) VALUES (space_in, 1)
  ON CONFLICT (space) DO UPDATE SET commits = counter.commits + 1
$$;

CREATE FUNCTION ledger_require_name(name_in text, value_in text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  IF value_in IS NULL THEN
    RAISE not_null_violation USING MESSAGE = name_in || ' is missing';
  ELSIF value_in = '' OR value_in ~ '[\u0001-\u001f\u007f-\u009f]' THEN
    RAISE check_violation USING MESSAGE = name_in || ' must be non-empty text without control characters';
  END IF;
END $$;

-- Enforces the chain rules on every row. One without a sequence is an append by SQL, and is given its place.
CREATE FUNCTION ledger_check_row() RETURNS trigger LANGUAGE plpgsql ${settings} AS $$
DECLARE
  by_sql boolean := NEW.sequence IS NULL;
  newest record;
  next_sequence bigint;
BEGIN
  IF by_sql THEN
    PERFORM ledger_require_name('space', NEW.space), ledger_require_name('entity', NEW.entity),
      ledger_require_name('entity_key', NEW.entity_key), ledger_require_name('event', NEW.event),
      ledger_require_name('append_key', NEW.append_key);
    IF NEW.data IS NULL THEN RAISE not_null_violation USING MESSAGE = 'data is missing'; END IF;
    PERFORM ledger_lock(NEW.space);
    IF EXISTS (SELECT FROM ledger_appends WHERE space = NEW.space AND append_key = NEW.append_key) THEN
      RAISE unique_violation USING MESSAGE = 'append_key is already used in this space';
    ELSIF EXISTS (SELECT FROM ledger WHERE space = NEW.space AND event_id = NEW.event_id) THEN
      RAISE unique_violation USING MESSAGE = 'event_id is already used in this space';
    END IF;
  END IF;

  SELECT event_id, version INTO newest FROM ledger
    WHERE space = NEW.space AND entity = NEW.entity AND entity_key = NEW.entity_key ORDER BY version DESC LIMIT 1;
  IF NEW.previous_id IS DISTINCT FROM newest.event_id THEN
    RAISE check_violation USING MESSAGE = CASE
      WHEN NEW.previous_id IS NULL THEN 'previous_id can only be null for the first event of an entity'
      WHEN EXISTS (
        SELECT FROM ledger
        WHERE space = NEW.space AND event_id = NEW.previous_id AND entity = NEW.entity AND entity_key = NEW.entity_key
      ) THEN 'previous_id must reference the newest event of the entity'
      ELSE 'previous_id must be an event of the same entity'
    END;
  END IF;
  NEW.version := coalesce(NEW.version, coalesce(newest.version, 0) + 1);
  IF NEW.version <> coalesce(newest.version, 0) + 1 THEN
    RAISE check_violation USING MESSAGE = 'version must be the next one of the entity';
  END IF;

  next_sequence := 1 + coalesce((SELECT sequence FROM ledger WHERE space = NEW.space ORDER BY sequence DESC LIMIT 1), 0);
  IF by_sql THEN
    NEW.sequence := next_sequence;
    INSERT INTO ledger_appends (space, append_key, sequence, event_count, recorded_at)
      VALUES (NEW.space, NEW.append_key, NEW.sequence, 1, NEW.timestamp);
  ELSIF NEW.sequence <> next_sequence THEN
    RAISE check_violation USING MESSAGE = 'sequence must be the next one of the space';
  ELSIF NOT EXISTS (
    SELECT FROM ledger_appends WHERE space = NEW.space AND append_key = NEW.append_key
      AND NEW.sequence >= sequence AND NEW.sequence < sequence + event_count
  ) THEN
    RAISE check_violation USING MESSAGE = 'append_key must be recorded in ledger_appends for this sequence';
  END IF;
  NEW.payload_bytes := octet_length(concat(NEW.data, NEW.tags, NEW.metadata));
  RETURN NEW;
END $$;
CREATE TRIGGER ledger_chain_rules BEFORE INSERT ON ledger FOR EACH ROW EXECUTE FUNCTION ledger_check_row();

-- What a server reads to judge a group of appends. One statement, and so one snapshot.
CREATE FUNCTION ledger_look_up(space_in text, entities json, event_ids json, append_keys json, refusals_since timestamptz)
RETURNS json LANGUAGE plpgsql STABLE ${settings} AS $$
BEGIN
  RETURN json_build_object(
    'position', (SELECT json_build_object('sequence', sequence, 'token', commit_token)
      FROM ledger WHERE space = space_in ORDER BY sequence DESC LIMIT 1),
    'heads', ARRAY(SELECT (SELECT json_build_object('head', event_id, 'version', version) FROM ledger
        WHERE space = space_in AND entity = ref ->> 0 AND entity_key = ref ->> 1 ORDER BY version DESC LIMIT 1)
      FROM json_array_elements(entities) WITH ORDINALITY AS asked (ref, place) ORDER BY place),
    'usedEventIds', ARRAY(SELECT id FROM json_array_elements_text(event_ids) AS id
      WHERE (SELECT true FROM ledger WHERE space = space_in AND event_id = id::uuid)),
    'records', ARRAY(SELECT json_build_object('key', key, 'intent', intent, 'refusal', refusal, 'sequence', sequence,
        'eventIds', ARRAY(SELECT event_id FROM ledger WHERE space = space_in AND ledger.sequence >= recorded.sequence
          ORDER BY ledger.sequence LIMIT event_count))
      FROM json_array_elements_text(append_keys) AS key,
        LATERAL (SELECT * FROM ledger_appends WHERE space = space_in AND append_key = key LIMIT 1) AS recorded
      WHERE refusal IS NULL OR recorded_at >= refusals_since));
END $$;

-- A server's conditional commit, as one statement: it needs no session, and so works through any pooler.
-- The time-out keeps a transaction that stalls on one space from using up the server's connections.
CREATE FUNCTION ledger_commit(
  space_in text, judged_token text, heads json, records json, events json,
  token text, committed_at timestamptz, refusals_since timestamptz
) RETURNS bigint LANGUAGE plpgsql ${settings} SET lock_timeout = '3s' AS $$
DECLARE
  newest record;
  base bigint;
BEGIN
  -- An acknowledged append must survive a crash, whatever the database's default is.
  IF current_setting('synchronous_commit') = 'off' THEN SET LOCAL synchronous_commit = on; END IF;
  PERFORM ledger_lock(space_in);
  SELECT sequence, commit_token INTO newest FROM ledger WHERE space = space_in ORDER BY sequence DESC LIMIT 1;
  base := coalesce(newest.sequence, 0);
  IF coalesce(newest.commit_token, '') <> judged_token THEN
    IF EXISTS (
      SELECT FROM json_to_recordset(heads) AS judged (entity text, "entityKey" text, head uuid)
      WHERE judged.head IS DISTINCT FROM (
        SELECT event_id FROM ledger WHERE space = space_in AND entity = judged.entity AND entity_key = judged."entityKey"
        ORDER BY version DESC LIMIT 1)
    ) OR EXISTS (
      SELECT FROM json_to_recordset(events) AS sent ("eventId" uuid)
      WHERE (SELECT true FROM ledger WHERE space = space_in AND event_id = sent."eventId")
    ) THEN RETURN NULL; END IF;
  END IF;
  DELETE FROM ledger_appends WHERE space = space_in AND refusal IS NOT NULL AND recorded_at < refusals_since;
  IF EXISTS (
    SELECT FROM json_to_recordset(records) AS sent (key text)
    WHERE (SELECT true FROM ledger_appends WHERE space = space_in AND append_key = sent.key)
  ) THEN RETURN NULL; END IF;

  INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, refusal, recorded_at)
    SELECT space_in, key, intent, base + sequence, count, refusal, committed_at
    FROM json_to_recordset(records) AS (key text, intent text, sequence bigint, count integer, refusal text);
  INSERT INTO ledger (space, sequence, entity, entity_key, version, event, data, append_key, previous_id, event_id,
    timestamp, actor, schema_version, tags, metadata, commit_token)
    SELECT space_in, base + ordinality, entity, "entityKey", version, event, data::json, "appendKey", "previousId",
      "eventId", committed_at, actor, "schemaVersion", tags::json, metadata::json, token
    FROM ROWS FROM (json_to_recordset(events) AS (
      entity text, "entityKey" text, version bigint, event text, data text, "appendKey" text, "previousId" uuid,
      "eventId" uuid, actor text, "schemaVersion" bigint, tags text, metadata text
    )) WITH ORDINALITY
    ORDER BY ordinality;
  RETURN base;
END $$;
${['text', 'json', 'jsonb'].map(appendEvent).join('\n')}

CREATE VIEW replay_events AS
  SELECT entity, entity_key, event, data, timestamp, event_id, sequence, space FROM ledger ORDER BY space, sequence;

-- Event IDs are unique within a space, so one that several spaces hold needs the space named.
CREATE FUNCTION replay_events_after(after_event_id uuid, space_in text DEFAULT NULL)
RETURNS SETOF replay_events LANGUAGE plpgsql STABLE ${settings} AS $$
DECLARE
  start record;
BEGIN
  SELECT found.space, found.sequence INTO STRICT start
    FROM ledger_spaces known,
      LATERAL (SELECT space, sequence FROM ledger WHERE space = known.space AND event_id = after_event_id LIMIT 1) found
    WHERE known.space >= coalesce(space_in, '') AND (space_in IS NULL OR known.space = space_in);
  RETURN QUERY SELECT * FROM replay_events WHERE space = start.space AND sequence > start.sequence ORDER BY sequence;
EXCEPTION
  WHEN no_data_found THEN RAISE no_data_found USING MESSAGE = format('The event ID %s does not exist', after_event_id);
  WHEN too_many_rows THEN
    RAISE too_many_rows USING MESSAGE = format('Several spaces hold the event ID %s; name one', after_event_id);
END $$;

-- A payload for jsonb's operators. NUL and lone surrogates, which make any JSON operator raise, become U+FFFD.
CREATE FUNCTION ledger_jsonb(payload json) RETURNS jsonb LANGUAGE sql IMMUTABLE AS $$
  SELECT regexp_replace(
    replace(payload::text, '\\', '\u005c'),
    '\\u0000|\\ud[89ab]..(?!\\ud[c-f])|(?<!\\ud[89ab]..)\\ud[c-f]..', '\\ufffd', 'gi')::jsonb
$$;
`,
]

export function quoteSchema(schema: unknown): string {
  return `"${checkKey(schema, 'The schema', maxIdentifierBytes).replaceAll('"', '""')}"`
}

/** The statements that take a schema from one version to the newest. They must run in one transaction. */
export function migrationScript(schema: string, fromVersion: number, schemaExists: boolean): string {
  const name = quoteSchema(schema)
  // Creating a schema needs a privilege that using one does not, even with IF NOT EXISTS.
  const create = schemaExists ? '' : `CREATE SCHEMA IF NOT EXISTS ${name};\n`
  // The transaction may be the app's, so its search path is put back.
  const copy = (from: string, to: string): string =>
    `DO $$ BEGIN PERFORM set_config('${to}', current_setting('${from}'), true); END $$;\n`
  const steps = `SET LOCAL search_path = ${name}, pg_temp;\n${postgresMigrations.slice(fromVersion).join('')}\n`
  return create + copy('search_path', 'ledgerline.search_path') + steps + copy('ledgerline.search_path', 'search_path')
}

/** The whole schema, for a new database. */
export function postgresSchema(schema: string): string {
  return `BEGIN;\n${migrationScript(schema, 0, schema === 'public')}\nCOMMIT;`
}
