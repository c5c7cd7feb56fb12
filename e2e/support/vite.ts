// For bench/, which has no packages of its own to find Vite in.
export { build, type InlineConfig } from 'vite'
