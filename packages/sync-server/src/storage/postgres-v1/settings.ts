/**
 * Each function finds its own schema's tables whatever the caller's search path is. Its plans are cached, so
 * one made while the tables were empty must not be a scan. Compiling a plan costs more than any of these probes.
 */
export const settings = 'SET search_path FROM CURRENT SET enable_seqscan = off SET jit = off'

/**
 * A column of the event with an ID, or null. A plan that is made on an empty table takes any index for an
 * equality, and then scans the space; only the right one can give this order.
 */
export function eventById(column: string, space: string, id: string): string {
  const next = `SELECT * FROM ledger WHERE space = ${space} AND event_id >= ${id} ORDER BY event_id LIMIT 1`
  return `(SELECT ${column} FROM (${next}) AS next WHERE next.event_id = ${id})`
}
