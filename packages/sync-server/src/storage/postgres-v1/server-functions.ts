import { settings } from './settings.ts'

/** What a server calls. */
export const serverFunctions = `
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

CREATE FUNCTION ledger_write_rows(space_in text, guard json, cleared json, changed json)
RETURNS boolean LANGUAGE plpgsql ${settings} SET lock_timeout = '3s' AS $$
BEGIN
  IF json_typeof(guard) = 'object' THEN
    IF guard ->> 'expected' IS NULL THEN
      INSERT INTO ledger_rows VALUES (space_in, guard ->> 'shelf', guard ->> 'key', guard ->> 'value') ON CONFLICT DO NOTHING;
    ELSE
      UPDATE ledger_rows SET value = guard ->> 'value'
        WHERE space = space_in AND shelf = guard ->> 'shelf' AND key = guard ->> 'key' AND value = guard ->> 'expected';
    END IF;
    IF NOT FOUND THEN RETURN false; END IF;
  END IF;
  DELETE FROM ledger_rows WHERE space = space_in AND shelf = ANY (ARRAY(SELECT json_array_elements_text(cleared)));
  DECLARE
    sent record;
  BEGIN
    FOR sent IN SELECT * FROM json_to_recordset(changed) AS (shelf text, key text, value text) LOOP
      IF sent.value IS NULL THEN
        DELETE FROM ledger_rows WHERE space = space_in AND shelf = sent.shelf AND key = sent.key;
      ELSE
        INSERT INTO ledger_rows VALUES (space_in, sent.shelf, sent.key, sent.value)
          ON CONFLICT (space, shelf, key) DO UPDATE SET value = excluded.value;
      END IF;
    END LOOP;
  END;
  RETURN true;
END $$;
`
