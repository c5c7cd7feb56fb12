// What a failed attempt does to a partition's progress.
import type { Progress } from './checkpoint.ts'
import type { ConsumerRules } from './consumer.ts'

const maxRetryDelayMs = 10 * 60_000
/** Past this, a partition stops at a failing event and keeps trying it. */
const maxParkedPerPartition = 10_000
/** Running alone holds up the other consumers, which one killed process is too little reason for. */
const interruptionsBeforeAlone = 2

export const processStopped = 'The process stopped while the handler had this event.'

/** The progress of a partition whose next event has not been tried. */
export const untried = {
  attempts: 0,
  interruptions: undefined,
  alone: undefined,
  error: undefined,
  notBeforeMs: undefined,
} satisfies Partial<Progress>

/** `failed`: it threw or timed out. `died`: the process stopped under it. */
export type Failure = { readonly kind: 'failed' | 'died'; readonly error: string }

/**
 * Gives the changes to the progress, and the longest wait before the next attempt. With `park` there is no next one.
 *
 * | The attempt | Brings parking nearer | The next one |
 * | --- | --- | --- |
 * | Failed | Yes | After a back-off |
 * | Died beside other handlers | No, since one of them may be the cause | At once; alone if it happened before, or is the last |
 * | Died alone | Yes, and the earlier deaths now count too | After a back-off, alone |
 */
export function afterFailure(
  progress: Progress,
  { maxAttempts, retryDelayMs }: ConsumerRules,
  { kind, error }: Failure,
): { readonly changes: Partial<Progress>; readonly delayMs: number; readonly park: boolean } {
  const attempts = progress.attempts + 1
  const { interruptions = 0 } = progress
  if (kind === 'died' && !progress.alone) {
    const alone = interruptions + 1 >= interruptionsBeforeAlone || attempts + 1 >= maxAttempts || undefined
    return { changes: { attempts, error, interruptions: interruptions + 1, alone }, delayMs: 0, park: false }
  }
  const ownFailures = kind === 'died' ? attempts : Math.max(attempts - interruptions, 1)
  return {
    changes: { attempts, error, alone: kind === 'died' || undefined },
    delayMs: Math.min(retryDelayMs * 2 ** (ownFailures - 1), maxRetryDelayMs),
    park: ownFailures >= maxAttempts && progress.parked < maxParkedPerPartition,
  }
}
