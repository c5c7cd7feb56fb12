import { eventById, settings } from '../postgres-v1/settings.ts'

/** The row of a key, and those that were set aside from it. */
const recordsOfKey = (key: string): string =>
  `FROM ledger_appends AS kept WHERE space = space_in AND append_key >= ${key} AND append_key < ${key} || chr(11)`

const countsFor = (sender: string): string =>
  `(event_count > 0 OR coalesce(kept.actor = ${sender}.actor, kept.intent = ${sender}.intent))`

/** What a server calls. One of version 1 that is still running names no senders, and so every record counts for it. */
export const serverFunctions = `
-- Each of append_keys is a key, or an array of a key with its sender's actor and intent.
CREATE OR REPLACE FUNCTION ledger_look_up(space_in text, entities json, event_ids json, append_keys json, refusals_since timestamptz)
RETURNS json LANGUAGE plpgsql STABLE ${settings} AS $$
BEGIN
  RETURN json_build_object(
    'position', (SELECT json_build_object('sequence', sequence, 'token', commit_token)
      FROM ledger WHERE space = space_in ORDER BY sequence DESC LIMIT 1),
    'heads', ARRAY(SELECT (SELECT json_build_object('head', event_id, 'version', version) FROM ledger
        WHERE space = space_in AND entity = ref ->> 0 AND entity_key = ref ->> 1 ORDER BY version DESC LIMIT 1)
      FROM json_array_elements(entities) WITH ORDINALITY AS asked (ref, place) ORDER BY place),
    'usedEventIds', ARRAY(SELECT id FROM json_array_elements_text(event_ids) AS id
      WHERE ${eventById('true', 'space_in', 'id::uuid')}),
    'records', ARRAY(SELECT json_build_object('key', key, 'intent', recorded.intent, 'refusal', refusal,
        'sequence', sequence,
        'eventIds', ARRAY(SELECT event_id FROM ledger WHERE space = space_in AND ledger.sequence >= recorded.sequence
          ORDER BY ledger.sequence LIMIT event_count))
      FROM (
        SELECT json_typeof(item) = 'array' AS has_sender, item ->> 1 AS actor, item ->> 2 AS intent,
          CASE json_typeof(item) WHEN 'array' THEN item ->> 0 ELSE item #>> '{}' END AS key
        FROM json_array_elements(append_keys) AS item OFFSET 0
      ) AS sent, LATERAL (
        SELECT * ${recordsOfKey('sent.key')}
          AND (refusal IS NULL OR recorded_at >= refusals_since) AND (NOT has_sender OR ${countsFor('sent')})
        ORDER BY (kept.intent = sent.intent) IS TRUE DESC, (event_count > 0) = has_sender LIMIT 1
      ) AS recorded));
END $$;

CREATE OR REPLACE FUNCTION ledger_commit(
  space_in text, judged_token text, heads json, records json, events json,
  token text, committed_at timestamptz, refusals_since timestamptz
) RETURNS bigint LANGUAGE plpgsql ${settings} SET lock_timeout = '3s' AS $$
DECLARE
  newest record;
  base bigint;
  wanted record;
  shared_keys text[];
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
      WHERE ${eventById('true', 'space_in', 'sent."eventId"')}
    ) THEN RETURN NULL; END IF;
  END IF;
  DELETE FROM ledger_appends WHERE space = space_in AND refusal IS NOT NULL AND recorded_at < refusals_since;
  FOR wanted IN
    SELECT * FROM json_to_recordset(records) AS sent (key text, "hasSender" boolean, actor text, intent text)
    WHERE (SELECT true ${recordsOfKey('sent.key')} ORDER BY append_key LIMIT 1)
  LOOP
    IF wanted."hasSender" IS NOT TRUE
      OR EXISTS (SELECT ${recordsOfKey('wanted.key')} AND ${countsFor('wanted')}) THEN RETURN NULL; END IF;
    shared_keys := shared_keys || wanted.key;
  END LOOP;
  IF shared_keys IS NOT NULL THEN PERFORM ledger_set_aside(space_in, key) FROM unnest(shared_keys) AS key; END IF;

  INSERT INTO ledger_appends (space, append_key, intent, sequence, event_count, refusal, recorded_at, actor)
    SELECT space_in, key, intent, base + sequence, count, refusal, committed_at, actor
    FROM json_to_recordset(records) AS (key text, intent text, sequence bigint, count integer, refusal text, actor text);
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
`
