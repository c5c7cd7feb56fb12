declare module '*?worker' {
  const worker: new (options?: { name?: string }) => Worker
  export default worker
}

declare module '*?sharedworker' {
  const worker: new (options?: { name?: string }) => SharedWorker
  export default worker
}
