// The session is in localStorage, so all tabs have the same user, and a reload needs no sign-in.
const key = 'user-management-session-1'
const timeoutMs = 15_000

export interface Session {
  readonly name: string
  readonly token: string
}

export function readSession(): Session | undefined {
  try {
    return JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined
  } catch {
    return undefined
  }
}

export function saveSession(session: Session | undefined): void {
  if (session) localStorage.setItem(key, JSON.stringify(session))
  else localStorage.removeItem(key)
}

export function onSessionChangeInOtherTab(listener: () => void): void {
  addEventListener('storage', (event) => (event.key === key || event.key === null) && listener())
}

/** A refusal is thrown as an Error with the server's `code`. */
export async function post<Answer>(route: string, body: object, session?: Session): Promise<Answer> {
  const response = await fetch(`/api/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(session && { authorization: `Bearer ${session.token}` }) },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(timeoutMs),
  }).catch((cause) => {
    throw new Error('The server cannot be reached, and this needs it.', { cause })
  })
  if (response.ok) return response.json()
  const answer = await response.json().catch(() => ({}))
  throw Object.assign(new Error(answer.message ?? `The server answered ${response.status}.`), { code: answer.code })
}
