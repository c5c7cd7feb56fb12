import { format } from '../harness/report.ts'
import type { Headline, Result } from './headlines.ts'

const columns = 2
const panelWidth = 440
const labelWidth = 150
const maxBarWidth = 200
const rowHeight = 20
const margin = 16
/** A bar longer than this many times the shortest is cut, or it would flatten the ones worth comparing. */
const maxSpread = 12

// It paints its own background, so it stays readable where the page's theme is not the system's.
const style = `
  svg { --paper: #fff; --ink: #1f2328; --ours: #0969da; --peer: #8c959f; font: 12px system-ui, sans-serif }
  @media (prefers-color-scheme: dark) { svg { --paper: #0d1117; --ink: #e6edf3; --ours: #4493f8; --peer: #6e7681 } }
  text { fill: var(--ink) }
  .title { font-size: 13px; font-weight: 600 }
  .paper { fill: var(--paper) }
  .ours { fill: var(--ours) }
  .peer, .aside { fill: var(--peer) }`

function panel({ title, of, unit }: Headline, results: readonly Result[]): string {
  const values = results.flatMap(({ samples }) => samples.median(of) ?? [])
  const fullScale = Math.min(Math.max(...values), maxSpread * Math.min(...values))
  const rows = results.map(({ role, samples }, index) => {
    const value = samples.median(of)
    const width = maxBarWidth * Math.min(1, (value ?? 0) / fullScale)
    const cut = `<path class="paper" d="M${labelWidth + maxBarWidth - 16} -1h4l-6 16h-4z"/>`
    return `<g transform="translate(0 ${12 + index * rowHeight})">
      <text x="${labelWidth - 8}" y="11" text-anchor="end">${samples.name}</text>
      <rect class="${role}" x="${labelWidth}" width="${width.toFixed(1)}" height="14"/>${(value ?? 0) > fullScale ? cut : ''}
      <text x="${(labelWidth + width + 6).toFixed(1)}" y="11">${format(value, unit) || 'not measured'}</text></g>`
  })
  return `<text class="title">${title}</text>${rows.join('')}`
}

/** A panel of bars for each workload, each on a linear scale of its own. */
export function drawChart(headlines: readonly Headline[], results: readonly Result[]): string {
  const shown = headlines.filter(({ of }) => results.some(({ samples }) => samples.values[of]))
  const panelHeight = results.length * rowHeight + 44
  const [width, height] = [columns * panelWidth + margin, Math.ceil(shown.length / columns) * panelHeight + 3 * margin]
  const panels = shown.map((headline, index) => {
    const [x, y] = [margin + (index % columns) * panelWidth, 2 * margin + Math.floor(index / columns) * panelHeight]
    return `<g transform="translate(${x} ${y})">${panel(headline, results)}</g>`
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
  <title>Ledgerline and its peers on the same workloads</title>
  <style>${style}</style>
  <rect class="paper" width="100%" height="100%" rx="6"/>
  ${panels.join('\n  ')}
  <text x="${margin}" y="${height - margin}">Shorter is better. Each panel has its own scale, and a broken bar runs past it.</text>
</svg>
`
}
