// Passwords, sessions and sign-in attempts. They have a database of their own, because a space is copied whole to
// every device that may read it, and its log is never erased.
import { createHash, randomBytes } from 'node:crypto'
import { DatabaseSync } from 'node:sqlite'
import { hashPassword, matches } from './passwords.ts'
import { refusal } from './refusal.ts'

const hourMs = 3_600_000

export const defaultBounds = {
  sessionMs: 8 * hourMs,
  oneTimePasswordMs: 24 * hourMs,
  attemptWindowMs: hourMs / 4,
  maxAttemptsPerName: 5,
  /** Over all names. It bounds the table, and the hashing that strangers can ask for. */
  maxAttempts: 1000,
  maxSessionsPerName: 20,
}

export type Session = { name: string; expiresAtMs: number }
/** Only a one-time password expires. */
type Password = { hash: string; expiresAtMs: number | null }

const schema = `
  CREATE TABLE IF NOT EXISTS passwords (name TEXT PRIMARY KEY, hash TEXT NOT NULL, expiresAtMs INTEGER);
  CREATE TABLE IF NOT EXISTS sessions (digest TEXT PRIMARY KEY, name TEXT NOT NULL, expiresAtMs INTEGER NOT NULL);
  CREATE TABLE IF NOT EXISTS attempts (name TEXT NOT NULL, atMs INTEGER NOT NULL);
  PRAGMA user_version = 1`

const digestOf = (token: string): string => createHash('sha256').update(token).digest('hex')

export class Credentials {
  readonly #db: DatabaseSync
  readonly #bounds: typeof defaultBounds

  constructor(file: string, bounds = defaultBounds) {
    this.#bounds = bounds
    this.#db = new DatabaseSync(file)
    this.#db.exec(schema)
  }

  /** It replaces the member's password, and ends their sessions. Only its hash is kept. */
  async issueOneTimePassword(name: string): Promise<string> {
    const password = randomBytes(12).toString('hex')
    const hash = await hashPassword(password)
    this.#sql('DELETE FROM sessions WHERE name = ?', name)
    this.#sql('DELETE FROM attempts WHERE name = ?', name)
    this.#sql('REPLACE INTO passwords VALUES (?, ?, ?)', name, hash, Date.now() + this.#bounds.oneTimePasswordMs)
    return password
  }

  hasChosenPassword(name: string): boolean {
    return this.#passwordOf(name)?.expiresAtMs === null
  }

  /** Gives a token. A one-time password gives one only together with the password that replaces it. */
  async signIn(name: string, password: string, newPassword?: string): Promise<string> {
    this.#countAttempt(name)
    const wrong = refusal(401, 'wrong-password', 'The name or the password is wrong.')
    const stored = this.#passwordOf(name)
    if (!(await matches(password, stored?.hash)) || !stored) throw wrong
    if (stored.expiresAtMs !== null && stored.expiresAtMs <= Date.now()) {
      throw refusal(401, 'password-expired', 'This one-time password has expired. Ask an admin for another.')
    }
    this.#sql('DELETE FROM attempts WHERE name = ?', name)

    let newHash: string | undefined
    if (stored.expiresAtMs !== null) {
      if (!newPassword) throw refusal(403, 'new-password-needed', 'Choose a password of your own.')
      if (newPassword.normalize('NFKC') === password.normalize('NFKC')) {
        throw refusal(400, 'same-password', 'The new password must differ from the one-time password.')
      }
      newHash = await hashPassword(newPassword)
    }
    // Nothing is awaited from here on, so of two requests with the same one-time password, only one gets in.
    if (this.#passwordOf(name)?.hash !== stored.hash) throw wrong
    if (newHash) this.#sql('REPLACE INTO passwords VALUES (?, ?, NULL)', name, newHash)
    return this.#openSession(name)
  }

  sessionOf(token = ''): Session | undefined {
    const query = 'SELECT name, expiresAtMs FROM sessions WHERE digest = ? AND expiresAtMs > ?'
    return this.#sql<Session>(query, digestOf(token), Date.now())[0]
  }

  signOut(token = ''): void {
    this.#sql('DELETE FROM sessions WHERE digest = ?', digestOf(token))
  }

  /** Before the password is checked, so that attempts made at once count too. Unknown names count alike. */
  #countAttempt(name: string): void {
    this.#sql('DELETE FROM attempts WHERE atMs <= ?', Date.now() - this.#bounds.attemptWindowMs)
    const all = this.#sql<{ name: string }>('SELECT name FROM attempts')
    const own = all.filter((attempt) => attempt.name === name)
    if (own.length >= this.#bounds.maxAttemptsPerName || all.length >= this.#bounds.maxAttempts) {
      throw refusal(
        429,
        'too-many-attempts',
        `Too many attempts. Try again in ${this.#bounds.attemptWindowMs / 60_000} minutes.`,
      )
    }
    this.#sql('INSERT INTO attempts VALUES (?, ?)', name, Date.now())
  }

  #openSession(name: string): string {
    const token = randomBytes(32).toString('base64url')
    this.#sql('INSERT INTO sessions VALUES (?, ?, ?)', digestOf(token), name, Date.now() + this.#bounds.sessionMs)
    const oldest = 'SELECT rowid FROM sessions WHERE name = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?'
    this.#sql(`DELETE FROM sessions WHERE rowid IN (${oldest})`, name, this.#bounds.maxSessionsPerName)
    return token
  }

  #passwordOf(name: string): Password | undefined {
    return this.#sql<Password>('SELECT hash, expiresAtMs FROM passwords WHERE name = ?', name)[0]
  }

  #sql<Row>(text: string, ...params: (string | number)[]): Row[] {
    return this.#db.prepare(text).all(...params) as Row[]
  }
}
