export { commandId } from './bench.ts'
export { scenario } from './scenario.ts'
