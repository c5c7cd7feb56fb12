import { eventById, settings } from './settings.ts'

/** The tables, and the triggers that keep their rules. */
export const tables = String.raw`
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
  schema_version bigint      NOT NULL DEFAULT 1 CHECK (schema_version BETWEEN 1 AND 9007199254740991),
  tags           json CHECK (json_typeof(tags) = 'array'),
  metadata       json CHECK (json_typeof(metadata) = 'object'),
  commit_token   text        NOT NULL DEFAULT right(gen_random_uuid()::text, 12), -- with the sequence it makes a cursor
  payload_bytes  integer     NOT NULL,
  PRIMARY KEY (space, sequence),
  -- A row can never be removed, so one that devices could not read must never get in.
  CONSTRAINT ledger_timestamp_in_range CHECK (timestamp BETWEEN '0001-01-02 00:00Z' AND '9999-12-30 00:00Z'),
  CONSTRAINT ledger_names_plain CHECK (
    entity <> '' AND entity_key <> '' AND event <> '' AND append_key <> '' AND actor <> ''
    AND (entity || entity_key || event || append_key || coalesce(actor, '')) !~ '[\u0001-\u001f\u007f-\u009f]'
  ),
  CONSTRAINT ledger_commit_token_plain CHECK (commit_token ~ '^[0-9a-z]+$' AND length(commit_token) <= 64)
);
CREATE UNIQUE INDEX ledger_by_entity ON ledger (space, entity, entity_key, version);
CREATE UNIQUE INDEX ledger_by_event_id ON ledger (space, event_id);
CREATE UNIQUE INDEX ledger_first_events ON ledger (space, entity, entity_key) WHERE previous_id IS NULL;
CREATE INDEX ledger_by_kind ON ledger (space, entity, sequence);
CREATE INDEX ledger_by_event ON ledger (space, event, sequence);
CREATE INDEX ledger_by_time ON ledger (space, timestamp, sequence);

CREATE TABLE ledger_tags (
  space    text COLLATE "C",
  tag      text COLLATE "C",
  sequence bigint,
  PRIMARY KEY (space, tag, sequence)
);

-- Snapshots, and the progress of consumers.
CREATE TABLE ledger_rows (
  space text COLLATE "C",
  shelf text COLLATE "C",
  key   text COLLATE "C",
  value text NOT NULL,
  PRIMARY KEY (space, shelf, key)
);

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
    ELSIF ${eventById('true', 'NEW.space', 'NEW.event_id')} THEN
      RAISE unique_violation USING MESSAGE = 'event_id is already used in this space';
    END IF;
  END IF;

  SELECT event_id, version INTO newest FROM ledger
    WHERE space = NEW.space AND entity = NEW.entity AND entity_key = NEW.entity_key ORDER BY version DESC LIMIT 1;
  IF NEW.previous_id IS DISTINCT FROM newest.event_id THEN
    RAISE check_violation USING MESSAGE = CASE
      WHEN NEW.previous_id IS NULL THEN 'previous_id can only be null for the first event of an entity'
      WHEN ${eventById('entity = NEW.entity AND entity_key = NEW.entity_key', 'NEW.space', 'NEW.previous_id')}
        THEN 'previous_id must reference the newest event of the entity'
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

CREATE FUNCTION ledger_index_tags() RETURNS trigger LANGUAGE plpgsql ${settings} AS $$
BEGIN
  PERFORM ledger_require_name('each of tags', CASE json_typeof(tag) WHEN 'string' THEN tag #>> '{}' ELSE '' END)
    FROM json_array_elements(NEW.tags) AS tag;
  INSERT INTO ledger_tags SELECT DISTINCT NEW.space, tag, NEW.sequence FROM json_array_elements_text(NEW.tags) AS tag;
  RETURN NULL;
END $$;
CREATE TRIGGER ledger_index_tags AFTER INSERT ON ledger FOR EACH ROW WHEN (NEW.tags IS NOT NULL)
  EXECUTE FUNCTION ledger_index_tags();
`
