import { settings } from './settings.ts'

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

/** What apps call, in SQL. */
export const surface = String.raw`${['text', 'json', 'jsonb'].map(appendEvent).join('\n')}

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
`
