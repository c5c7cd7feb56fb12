export { type Listening, type ListenOptions, listen } from './node/listen.ts'
export { sqlite } from './node/sqlite.ts'
