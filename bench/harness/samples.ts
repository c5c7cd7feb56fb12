import { unlessInterrupted } from './scope.ts'

export type Figures = Record<string, number>

/** By nearest rank, so the result is always a value that was measured. */
export function quantile(values: readonly number[], share: number): number {
  const value = values.toSorted((left, right) => left - right)[Math.ceil(share * values.length) - 1]
  if (value === undefined) throw new Error('Nothing was measured.')
  return value
}

/** Marks figures as those of one size, store or phase. */
export function prefixed(prefix: string, figures: Figures): Figures {
  return Object.fromEntries(Object.entries(figures).map(([key, value]) => [`${prefix}.${key}`, value]))
}

/** The figures of one subject's runs. A run that fails adds an error, and no figure. */
export class Samples {
  readonly values: Record<string, number[]> = {}
  readonly errors: string[] = []
  readonly name: string

  constructor(name: string) {
    this.name = name
  }

  add(figures: Figures): void {
    for (const [key, value] of Object.entries(figures)) this.values[key] = [...(this.values[key] ?? []), value]
  }

  async attempt(what: string, run: () => Promise<Figures>): Promise<void> {
    try {
      const figures = await run().finally(unlessInterrupted)
      this.add(figures)
      const printed = Object.entries(figures).map(([key, value]) => `${key}=${Number(value.toFixed(2))}`)
      if (printed.length > 0) console.error(`${this.name}, ${what}: ${printed.join(' ')}`)
    } catch (thrown) {
      this.errors.push(`${this.name}, ${what}: ${thrown instanceof Error ? thrown.message : thrown}`)
      console.error(`${this.name}, ${what} failed:`, thrown)
    }
  }

  median(key: string): number | undefined {
    return this.values[key] && quantile(this.values[key], 0.5)
  }

  toJSON(): object {
    const medians = Object.fromEntries(Object.keys(this.values).map((key) => [key, this.median(key)]))
    return { name: this.name, medians, samples: this.values, errors: this.errors }
  }
}
