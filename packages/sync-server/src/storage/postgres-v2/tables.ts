import { setAsideKeySql } from '../append-records.ts'
import { eventById, settings } from '../postgres-v1/settings.ts'

/**
 * JavaScript reads such a number as infinity, and no model can read the event. It needs an exponent of three digits or
 * a long run of digits, so other data is scanned only once. The second pattern skips strings.
 */
const refuseInfinity = String.raw`IF NEW.data::text ~ '\d[eE]\+?\d{3,}\s*([],}]|$)|\d{200}' THEN
      IF EXISTS (
        SELECT FROM regexp_matches(NEW.data::text, '"(?:[^"\\]|\\.)*"|(\d[\d.eE+-]*)', 'g') AS token
        WHERE token[1]::numeric > 1.7976931348623158e308
      ) THEN
        RAISE numeric_value_out_of_range USING MESSAGE = 'data has a number that is too large for a double';
      END IF;
    END IF;`

/** Lets several actors' records share an append key. It rewrites no row, so it takes the same time at any size. */
export const tables = `
INSERT INTO ledger_schema (version) VALUES (2);

-- Appends queue up behind a migration that waits for this lock, so it does not wait long.
DO $$
DECLARE
  usual_timeout text := current_setting('lock_timeout');
BEGIN
  PERFORM set_config('lock_timeout', '3s', true);
  -- Whose append it is. Empty for no actor, and null where SQL or version 1 recorded it.
  ALTER TABLE ledger_appends ADD COLUMN actor text;
  PERFORM set_config('lock_timeout', usual_timeout, true);
END $$;

-- Only events take a key for everyone. A record with none makes way for another append, and is kept under its key,
-- actor and intent, with line feeds between them. The caller holds the space's lock.
CREATE FUNCTION ledger_set_aside(space_in text, key_in text) RETURNS void LANGUAGE plpgsql ${settings} AS $$
BEGIN
  INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, refusal, recorded_at, actor)
    SELECT space, ${setAsideKeySql('kept', 'chr(10)')},
      intent, sequence, 0, refusal, recorded_at, actor
    FROM ledger_appends AS kept WHERE space = space_in AND append_key = key_in AND event_count = 0;
  IF FOUND THEN DELETE FROM ledger_appends WHERE space = space_in AND append_key = key_in; END IF;
END $$;

CREATE FUNCTION ledger_check_delete() RETURNS trigger LANGUAGE plpgsql ${settings} AS $$
BEGIN
  IF OLD.event_count > 0 OR NOT EXISTS (
    SELECT FROM ledger_appends
    WHERE space = OLD.space AND append_key = ${setAsideKeySql('OLD', 'chr(10)')}
  ) THEN
    RAISE integrity_constraint_violation USING MESSAGE = 'The record of a committed append cannot be deleted';
  END IF;
  RETURN OLD;
END $$;
DROP TRIGGER ledger_appends_no_delete ON ledger_appends;
CREATE TRIGGER ledger_appends_no_delete BEFORE DELETE ON ledger_appends FOR EACH ROW WHEN (OLD.refusal IS NULL)
  EXECUTE FUNCTION ledger_check_delete();

CREATE OR REPLACE FUNCTION ledger_check_row() RETURNS trigger LANGUAGE plpgsql ${settings} AS $$
DECLARE
  by_sql boolean := NEW.sequence IS NULL;
  newest record;
  next_sequence bigint;
  recorded_events integer;
BEGIN
  IF by_sql THEN
    PERFORM ledger_require_name('space', NEW.space), ledger_require_name('entity', NEW.entity),
      ledger_require_name('entity_key', NEW.entity_key), ledger_require_name('event', NEW.event),
      ledger_require_name('append_key', NEW.append_key);
    IF NEW.data IS NULL THEN RAISE not_null_violation USING MESSAGE = 'data is missing'; END IF;
    ${refuseInfinity}
    PERFORM ledger_lock(NEW.space);
    recorded_events := (SELECT event_count FROM ledger_appends WHERE space = NEW.space AND append_key = NEW.append_key);
    IF recorded_events > 0 THEN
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
    -- A token that starts with k tells an event from those that version 1 committed.
    IF length(NEW.commit_token) = 12 THEN NEW.commit_token := 'k' || substr(NEW.commit_token, 2); END IF;
    IF recorded_events = 0 THEN PERFORM ledger_set_aside(NEW.space, NEW.append_key); END IF;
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
`
