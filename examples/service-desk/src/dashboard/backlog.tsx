import type { ReactNode } from 'react'
import type { Priority, Stage } from '../../model.ts'
import { useRows } from '../device/desk-store.ts'
import { priorityNames } from '../tickets/priority.tsx'
import { RowHeading } from './row-heading.tsx'

const stageNames: Record<Stage, string> = { waiting: 'Waiting', claimed: 'Claimed', resolved: 'Resolved' }
const stages = Object.keys(stageNames) as Stage[]

export function Backlog(): ReactNode {
  const rows = useRows('backlog')
  const total = (stage: Stage): number => rows.reduce((sum, { value }) => sum + value[stage], 0)
  return (
    <>
      <div className="stack">
        <dl className="totals">
          {stages.map((stage) => (
            <div key={stage} data-stage={stage}>
              <dt>{stageNames[stage]}</dt>
              <dd>{total(stage)}</dd>
            </div>
          ))}
        </dl>
        <div className="stage-bar" aria-hidden="true">
          {stages.map((stage) => (
            <span key={stage} data-stage={stage} hidden={total(stage) === 0} style={{ flexGrow: total(stage) }} />
          ))}
        </div>
      </div>
      <table aria-label="Tickets by priority">
        <thead>
          <tr>
            <th scope="col">Priority</th>
            {stages.map((stage) => (
              <th key={stage} scope="col">
                {stageNames[stage]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, value, pending }) => (
            <tr key={key}>
              <RowHeading name={priorityNames[Number(key) as Priority]} pending={pending} />
              {stages.map((stage) => (
                <td key={stage}>{value[stage]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  )
}
