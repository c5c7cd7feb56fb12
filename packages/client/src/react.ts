export { createHooks, type Hooks } from './react/create-hooks.ts'
export type { StoreProviderProps } from './react/store-provider.ts'
export { useLive } from './react/use-live.ts'
