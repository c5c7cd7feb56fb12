import type { ReactNode } from 'react'
import type { Priority } from '../../model.ts'

export const priorityNames: Record<Priority, string> = { 1: 'Urgent', 2: 'Normal', 3: 'Low' }

export function PriorityField({
  value,
  onChange,
}: {
  value: Priority
  onChange: (value: Priority) => void
}): ReactNode {
  return (
    <label className="field">
      Priority
      <select value={value} onChange={(event) => onChange(Number(event.target.value) as Priority)}>
        {Object.entries(priorityNames).map(([priority, name]) => (
          <option key={priority} value={priority}>
            {name}
          </option>
        ))}
      </select>
    </label>
  )
}
