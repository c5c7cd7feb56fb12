import './trace-json.ts'

export { default, Space } from './object.entry.ts'
