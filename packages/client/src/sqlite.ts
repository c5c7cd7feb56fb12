export { sqlite } from './sqlite/sqlite.ts'
