import { describeTarget, figureTable, format, judge, markdownTable, type Row, type Unit } from '../harness/report.ts'
import type { Samples } from '../harness/samples.ts'
import type { Contender } from './contenders.ts'
import type { Sizes } from './workloads.ts'

export interface Result {
  readonly role: Contender['role']
  readonly samples: Samples
}

/** Less is better in each. */
export interface Headline {
  readonly title: string
  readonly of: string
  readonly unit: Unit
  /** How many times better than the best peer Ledgerline aims to be. */
  readonly timesBetter?: number
}

const maxCodeBytes = 50_000

export function headlines({ events, pending }: Sizes): Headline[] {
  const [log, side] = [format(events, 'count'), format(pending, 'count')]
  return [
    { title: `W1 Catch up on ${log} events, until stored`, of: 'w1StoredMs', unit: 'ms', timesBetter: 2 },
    { title: 'W2 Reload, to the first correct state', of: 'w2ReloadMs', unit: 'ms', timesBetter: 1 },
    { title: 'W3 One write until stored, p50', of: 'w3StoredP50Ms', unit: 'ms', timesBetter: 3 },
    { title: `W4 Rebase ${side} writes on ${side}`, of: 'w4Ms', unit: 'ms', timesBetter: 2 },
    { title: 'W5 A write until seen elsewhere, p50', of: 'w5P50Ms', unit: 'ms', timesBetter: 2 },
    { title: 'W6 Code loaded, gzipped', of: 'w6Bytes', unit: 'bytes' },
  ]
}

const details: Row[] = [
  { title: 'W1 until shown', of: 'w1ShownMs', unit: 'ms' },
  { title: 'W1 downloaded', of: 'w1BytesDown', unit: 'bytes' },
  { title: 'W2 after a browser restart', of: 'w2RestartMs', unit: 'ms' },
  { title: 'W3 until the call returns, p50', of: 'w3ReturnP50Ms', unit: 'ms' },
  { title: 'W3 until stored, p99', of: 'w3StoredP99Ms', unit: 'ms' },
  { title: 'W4 back-off, not counted', of: 'w4BackoffMs', unit: 'ms' },
  { title: 'W5 p90', of: 'w5P90Ms', unit: 'ms' },
  { title: 'W6 of which the schema library', of: 'w6SchemaBytes', unit: 'bytes' },
]

function targetRow({ title, of, unit, timesBetter }: Headline, ours: Samples, peers: readonly Samples[]): string[][] {
  const own = ours.median(of)
  if (own === undefined) return []
  const measured = peers.flatMap((peer) =>
    peer.values[of] ? [{ name: peer.name, value: peer.median(of) as number }] : [],
  )
  const [best] = measured.sort((left, right) => left.value - right.value)
  const ratio = best && best.value / own
  const cells = [
    title,
    format(own, unit),
    best ? `${format(best.value, unit)}, ${best.name}` : '',
    format(ratio, 'times'),
  ]
  if (timesBetter) {
    const target = { atLeast: timesBetter }
    return [[...cells, describeTarget(target, 'times'), ratio ? judge(ratio, target) : 'no peer']]
  }
  const target = { atMost: maxCodeBytes }
  const bare = own - (ours.median('w6SchemaBytes') ?? 0)
  return [
    [...cells, describeTarget(target, unit), judge(own, target)],
    ['W6 less the schema library', format(bare, unit), '', '', describeTarget(target, unit), judge(bare, target)],
  ]
}

export function comparisonTables(results: readonly Result[], sizes: Sizes, ours: Samples | undefined): string {
  const everyone = figureTable(
    [...headlines(sizes), ...details],
    results.map(({ samples }) => samples),
  )
  if (!ours) return everyone
  const peers = results.filter(({ role }) => role === 'peer').map(({ samples }) => samples)
  const rows = headlines(sizes).flatMap((headline) => targetRow(headline, ours, peers))
  return `${everyone}\n\n${markdownTable(['', ours.name, 'Best peer', 'Times better', 'Target', ''], rows)}`
}
