import { settings } from '../postgres-v1/settings.ts'

const parameters = (entityType: string, dataType: string): string => `
    entity_in ${entityType}, entity_key_in text, event_in text, data_in ${dataType}, append_key_in text,
    previous_id_in uuid DEFAULT NULL, space_in text DEFAULT 'default'`

/**
 * Where the types of `data_in` are of one category, Postgres chooses by the other arguments, and prefers `text` to a
 * domain. So the signature for `json` wins over these, unless the value has their type.
 */
const secondChoice = (dataType: string): string => `
  CREATE FUNCTION append_event(${parameters('ledger_name', dataType)}
  ) RETURNS uuid LANGUAGE sql ${settings} AS $body$
    SELECT append_event(entity_in::text, entity_key_in, event_in, data_in::text::json, append_key_in, previous_id_in, space_in)
  $body$;`

/**
 * A driver writes a bound value as the type that Postgres infers for it, and a signature with `text` always wins.
 * With `json` inferred, PGlite and postgres.js send objects and arrays as JSON. But postgres.js then takes a string for
 * a JSON string and no longer for JSON text, and no function can tell which was meant. So only PGlite, whose strings
 * stay JSON text, infers `json` without being asked.
 */
export const surface = String.raw`
CREATE OR REPLACE FUNCTION append_event(${parameters('text', 'text')}
) RETURNS uuid LANGUAGE plpgsql ${settings} AS $$
BEGIN
  -- What drivers make of an object or an array that they must send as text. None of it is JSON.
  IF data_in ~ '^(\[object Object\]|\{+"([^"\\]|\\.)*"[,}])' THEN
    RAISE invalid_text_representation USING
      MESSAGE = 'data is not JSON: the driver sent an object or an array as text. Bind JSON.stringify(data)';
  END IF;
  RETURN append_event(entity_in, entity_key_in, event_in, data_in::json, append_key_in, previous_id_in, space_in);
END $$;

-- From then on, a bare literal or parameter for append_event's data is json.
CREATE FUNCTION ledger_infer_json() RETURNS void LANGUAGE plpgsql ${settings} SET client_min_messages = warning AS $$
BEGIN
  IF to_regtype('ledger_name') IS NOT NULL THEN RETURN; END IF;
  -- Renamed, because the app's own views and functions may depend on them.
  ALTER FUNCTION append_event(text, text, text, text, text, uuid, text) RENAME TO ledger_append_text;
  ALTER FUNCTION append_event(text, text, text, jsonb, text, uuid, text) RENAME TO ledger_append_jsonb;
  CREATE DOMAIN ledger_name AS text;${secondChoice('jsonb')}
  IF current_setting('is_superuser') <> 'on' THEN RETURN; END IF;

  -- A value of type text is still taken, as a type that is text in all but its category. Only a superuser can make one.
  CREATE TYPE ledger_text;
  CREATE FUNCTION ledger_text_in(cstring) RETURNS ledger_text LANGUAGE internal IMMUTABLE STRICT AS 'textin';
  CREATE FUNCTION ledger_text_out(ledger_text) RETURNS cstring LANGUAGE internal IMMUTABLE STRICT AS 'textout';
  CREATE TYPE ledger_text (INPUT = ledger_text_in, OUTPUT = ledger_text_out, LIKE = text, CATEGORY = 'U');
  ${['text', 'varchar', 'bpchar'].map((type) => `CREATE CAST (${type} AS ledger_text) WITH INOUT AS IMPLICIT;`).join('\n  ')}${secondChoice('ledger_text')}
END $$;

DO $$ BEGIN IF version() ~* 'emscripten|pglite' THEN PERFORM ledger_infer_json(); END IF; END $$;
`
