/** Runs tasks one at a time, in the order given. Everything that reads or changes a replica goes through one. */
export class SerialQueue {
  #last: Promise<unknown> = Promise.resolve()
  /** Counts the tasks given so far, so that a caller can tell whether its own is still the last. */
  issued = 0
  /** Once set, tasks that have not started reject with it. */
  refusal: Error | undefined

  run<Value>(task: () => Value | Promise<Value>): Promise<Value> {
    const result = this.#last.then(() => (this.refusal ? Promise.reject(this.refusal) : task()))
    this.#last = result.catch(() => {})
    this.issued++
    return result
  }
}
