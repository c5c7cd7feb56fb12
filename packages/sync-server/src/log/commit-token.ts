/**
 * No token of release 0.1.0 starts with this, since those are hexadecimal. So each event says for itself whether that
 * release committed it, through any backup, export or rollback.
 */
const laterReleaseMark = 'k'

/** A random token for one commit. */
export function commitToken(uuid: string): string {
  return laterReleaseMark + uuid.slice(-11)
}

export function isFromFirstRelease(token: string): boolean {
  return !token.startsWith(laterReleaseMark)
}
