import type { Transaction } from '@electric-sql/pglite'

const maxInsertChars = 2 * 1024 * 1024
/** An escaped backslash is matched too, so that it is stepped over. */
const unfitEscapes = /\\(?:\\|u0000|ud[89a-f][0-9a-f]{2})/g

/** Replaces what Postgres refuses in JSON: NUL and lone surrogates. JSON text inside a string is left as it is. */
export function fitJson(json: string): string {
  if (!json.includes('\\u')) return json
  return json.replace(unfitEscapes, (found) => (found === '\\\\' ? found : '\\ufffd'))
}

/** Inserts objects whose keys are the table's columns, in statements of bounded size. */
export async function insert(tx: Transaction, table: string, rows: readonly object[], onConflict = ''): Promise<void> {
  const sql = `INSERT INTO ${table} SELECT * FROM jsonb_populate_recordset(NULL::${table}, $1::text::jsonb) ${onConflict}`
  for (let next = 0; next < rows.length; ) {
    let text = ''
    while (next < rows.length && text.length < maxInsertChars) text += `,${JSON.stringify(rows[next++])}`
    await tx.query(sql, [`[${fitJson(text.slice(1))}]`])
  }
}
