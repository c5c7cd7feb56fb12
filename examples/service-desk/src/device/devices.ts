export interface Device {
  /** Names it in the URL and in `localStorage`. */
  readonly id: string
  /** The actor of its commands. Ledgerline keeps each user's local data apart, so one page can hold both. */
  readonly user: string
}

export const devices: readonly Device[] = [
  { id: 'north', user: 'North van' },
  { id: 'south', user: 'South van' },
]
