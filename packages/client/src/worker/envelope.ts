// An error that crosses to another thread or tab keeps only its name and message, so results travel in envelopes.
import { asError, type Failure, fromFailure, toFailure } from '@ledgerline/shared'

export type Envelope<Value = unknown> = { readonly value: Value } | { readonly failure: Failure }

export async function enclose<Value>(work: () => Value | Promise<Value>): Promise<Envelope<Value>> {
  try {
    return { value: await work() }
  } catch (thrown) {
    return { failure: toFailure(thrown) }
  }
}

/** Gives the value of a call to another thread, or rejects with the error that it ended in there. */
export async function unwrap<Value>(answer: Promise<Envelope<Value>>): Promise<Value> {
  const envelope = await answer.catch((cause) => {
    throw asError(cause, 'internal', 'A value could not be copied between the page and its worker')
  })
  if ('failure' in envelope) throw fromFailure(envelope.failure)
  return envelope.value
}
