import { notice } from './trace-json.ts'

export { default, Space } from './object.entry.ts'

// The package declares no side effects, so the bundler would drop an import that is not used.
console.log(notice)
