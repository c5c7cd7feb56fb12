import { HTTPException } from 'hono/http-exception'

/** Thrown under a route, it becomes the answer. The page shows `message`. */
export function refusal(status: 400 | 401 | 403 | 404 | 413 | 429, code: string, message: string): HTTPException {
  return new HTTPException(status, { message, res: Response.json({ code, message }) })
}
