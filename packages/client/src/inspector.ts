export { type InspectorOptions, mountInspector } from './inspector/mount.ts'
