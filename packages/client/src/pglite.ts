export { pglite } from './pglite/pglite.ts'
