import type { ReactNode } from 'react'

const paths = {
  bolt: 'M13 3 5 13.5h6L10.5 21 19 10.5h-6z',
  chevron: 'm9 6 6 6-6 6',
  clock: 'M12 7.5V12l3 2m6-2a9 9 0 1 1-18 0 9 9 0 0 1 18 0',
  expand: 'M14 4h6v6m0-6-6 6m-4 10H4v-6m0 6 6-6',
  inbox: 'M3 13h5l1.5 3h5l1.5-3h5M3 13l3-8h12l3 8v6H3z',
  plus: 'M12 5v14M5 12h14',
  refresh: 'M20 12a8 8 0 1 1-2.6-5.9L20 8.5M20 3.5v5h-5',
  search: 'm20 20-4.5-4.5m2-5a7 7 0 1 1-14 0 7 7 0 0 1 14 0',
  van: 'M5 17H2V6h14l6 6v5h-3M9 17h6M14 6v6h8M9 17a2 2 0 1 1-4 0 2 2 0 0 1 4 0m10 0a2 2 0 1 1-4 0 2 2 0 0 1 4 0',
  warning: 'M12 4 2.5 20h19zm0 6v4m0 3v.01',
}

export function Icon({ name }: { name: keyof typeof paths }): ReactNode {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  )
}
