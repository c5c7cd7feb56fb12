import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** Stored with each hash, so that a later release can raise the cost and still check the old ones. */
const version = 'scrypt-1'
const cost = { N: 2 ** 14, r: 8, p: 5 }
const keyBytes = 32

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose accents.
    scrypt(password.normalize('NFKC'), salt, keyBytes, cost, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString('hex')
  return [version, salt, (await derive(password, salt)).toString('hex')].join(':')
}

/** It does the same work with no hash, so the time of an answer does not tell who has an account. */
export async function matches(password: string, hash: string | undefined): Promise<boolean> {
  const [, salt = '', key] = hash?.split(':') ?? []
  const derived = await derive(password, salt)
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'))
}
