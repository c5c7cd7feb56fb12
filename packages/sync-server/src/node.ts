export type { Listening, ListenOptions } from './http/listening.ts'
export { listen } from './node/listen.ts'
export { sqlite } from './node/sqlite.ts'
