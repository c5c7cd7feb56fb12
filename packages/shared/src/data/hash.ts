/** Spreads keys evenly, by FNV-1a. Stored checkpoints and buckets rest on it, so the recipe never changes. */
export function hashOf(key: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193)
  return (hash ^ (hash >>> 16)) >>> 0
}
