import type { ReactNode, Ref } from 'react'

interface Props {
  readonly label: string
  readonly value: string
  readonly onChange: (value: string) => void
  readonly maxLength?: number
  readonly ref?: Ref<HTMLInputElement>
}

/** A line of text that must not be blank. */
export function TextField({ label, value, onChange, maxLength = 120, ref }: Props): ReactNode {
  return (
    <label className="field grow">
      {label}
      <input
        ref={ref}
        required
        pattern=".*\S.*"
        title="Some text, not only spaces"
        autoComplete="off"
        maxLength={maxLength}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  )
}
