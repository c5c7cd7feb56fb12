/** Under the 1 MB that many proxies allow by default. */
const maxBatchBytes = 960_000
/** A 413 may have been a passing fault, so the ceiling that it set is tested again after this many pushes. */
const pushesPerProbe = 16

/** Learns how many bytes one push may carry. */
export class BatchSize {
  bytes: number
  readonly #mostBytes: number
  #ceilingBytes: number
  #passes = 0

  constructor(maxRequestBytes: number) {
    this.#mostBytes = Math.min(maxBatchBytes, maxRequestBytes / 2)
    this.#ceilingBytes = this.#mostBytes
    this.bytes = this.#mostBytes
  }

  passed(): void {
    if (++this.#passes % pushesPerProbe === 0) this.#ceilingBytes = Math.min(this.#ceilingBytes * 2, this.#mostBytes)
    this.bytes = Math.min(this.bytes * 2, this.#ceilingBytes)
  }

  failed(sentBytes: number, wasTooLarge: boolean): void {
    this.bytes = sentBytes / 2
    if (wasTooLarge) this.#ceilingBytes = sentBytes * 0.75
    this.#passes = 0
  }
}
