// Written here because the Prometheus client libraries need Node's own modules, and this runs on every runtime.

const durationBucketsSeconds = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, Infinity]

const families = {
  ledgerline_requests_total: ['counter', 'Requests, by route and status.'],
  ledgerline_request_duration_seconds: ['histogram', 'Time until the answer, by route.'],
  ledgerline_appends_total: ['counter', 'Appends judged, by result.'],
  ledgerline_commits_total: ['counter', 'Storage commits. Each holds a group of appends.'],
  ledgerline_events_total: ['counter', 'Events committed by this process.'],
  ledgerline_listeners: ['gauge', 'Open WebSockets and held pulls.'],
} as const

type Family = keyof typeof families

/** Labels come from fixed sets and never from a caller, so the series are bounded and name no space or actor. */
export class Metrics {
  readonly #series = new Map(Object.keys(families).map((family) => [family, new Map<string, number>()]))

  /** `rest` follows the family's name: a suffix and labels. */
  add(family: Family, amount: number, rest = ''): void {
    const series = this.#series.get(family)
    series?.set(rest, (series.get(rest) ?? 0) + amount)
  }

  request(route: string, status: number, seconds: number): void {
    const duration = 'ledgerline_request_duration_seconds'
    this.add('ledgerline_requests_total', 1, `{route="${route}",status="${status}"}`)
    for (const bound of durationBucketsSeconds) {
      this.add(
        duration,
        seconds <= bound ? 1 : 0,
        `_bucket{route="${route}",le="${bound === Infinity ? '+Inf' : bound}"}`,
      )
    }
    this.add(duration, seconds, `_sum{route="${route}"}`)
    this.add(duration, 1, `_count{route="${route}"}`)
  }

  /** Prometheus's text format. */
  toText(): string {
    const lines = Object.entries(families).flatMap(([name, [type, help]]) => [
      `# HELP ${name} ${help}`,
      `# TYPE ${name} ${type}`,
      ...Array.from(this.#series.get(name) ?? [], ([rest, value]) => `${name}${rest} ${value}`),
    ])
    return `${lines.join('\n')}\n`
  }
}
