import type { ReactNode } from 'react'

const format = new Intl.DateTimeFormat(undefined, {
  day: 'numeric',
  month: 'short',
  hour: 'numeric',
  minute: '2-digit',
})

export function Time({ at }: { at: number | string }): ReactNode {
  const date = new Date(at)
  // A device's clock is only its claim, and may be out of range.
  if (Number.isNaN(date.getTime())) return null
  return <time dateTime={date.toISOString()}>{format.format(date)}</time>
}
