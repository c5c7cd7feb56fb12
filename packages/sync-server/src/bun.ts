export { listen } from './bun/listen.ts'
export type { Listening, ListenOptions } from './http/listening.ts'
export { sqlite } from './node/sqlite.ts'
