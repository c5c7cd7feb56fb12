// Puts a conflict into the team's words. Payloads arrive as plain JSON; the model checked them when they were made.
import type { LedgerEvent } from 'ledgerline'
import type { Conflict, EntityView } from 'ledgerline/client'
import type { Part, Ticket, TicketEdit } from '../../model.ts'
import { priorityNames } from '../tickets/priority.tsx'

/** Where the names come from. */
interface Desk {
  readonly tickets: readonly EntityView<Ticket>[]
  readonly parts: readonly EntityView<Part>[]
}

function ticketName(key: string | undefined, { tickets }: Desk): string {
  const title = tickets.find(({ entityKey }) => entityKey === key)?.state.title
  return title ? `“${title}”` : 'a ticket'
}

function partName(key: string, { parts }: Desk): string {
  return parts.find(({ entityKey }) => entityKey === key)?.state.name ?? 'a part'
}

function describeEdit({ title, priority }: TicketEdit): string {
  const changes = [title && `the title to “${title}”`, priority && `the priority to ${priorityNames[priority]}`]
  return changes.filter(Boolean).join(' and ')
}

export function describeAttempt({ command }: Conflict, desk: Desk): string {
  if (!command) return 'A change'
  const ticket = ticketName(command.entityKey, desk)
  switch (command.name) {
    case 'ticket.claim':
      return `Claim ${ticket}`
    case 'ticket.release':
      return `Release ${ticket}`
    case 'ticket.resolve':
      return `Resolve ${ticket}`
    case 'ticket.edit':
      return `Change ${describeEdit(command.input as TicketEdit)} on ${ticket}`
    case 'takePart': {
      const input = command.input as { ticket: string; part: string; quantity: number }
      return `Take ${input.quantity} × ${partName(input.part, desk)} for ${ticketName(input.ticket, desk)}`
    }
    // The other commands fail only if the server refuses them. Their input is shown so that nothing typed is lost.
    default:
      return `${command.name} ${JSON.stringify(command.input)}`
  }
}

/** A rejection carries the model's own message. `stale` is the store's reason for an `ask` command. */
export function describeReason({ reason, beatenBy }: Conflict): string {
  if (reason.code !== 'stale') return reason.message
  const cause =
    beatenBy.length > 0
      ? 'The ticket changed before your edit arrived.'
      : 'Your edit followed another change of yours that was not kept.'
  return `${cause} Retry to apply it anyway.`
}

/** Gives nothing for an event that another of the same append already tells of. */
export function describeRival(rival: LedgerEvent, { beatenBy }: Conflict, desk: Desk): string | undefined {
  const { actor = 'Someone', event, entityKey, appendKey } = rival
  const data = rival.data as { text: string; name: string; quantity: number }
  switch (event) {
    case 'edited':
      return `${actor} changed ${describeEdit(rival.data as TicketEdit)}`
    case 'commented':
      return `${actor} commented “${data.text}”`
    case 'partUsed':
      if (beatenBy.some((other) => other.appendKey === appendKey && other.event === 'taken')) return undefined
      return `${actor} took ${data.quantity} × ${data.name}`
    case 'taken':
      return `${actor} took ${data.quantity} × ${partName(entityKey, desk)}`
    case 'restocked':
      return `${actor} restocked ${data.quantity} × ${partName(entityKey, desk)}`
    // The other events are named by their verb: claimed, released, resolved.
    default:
      return `${actor} ${event} the ${rival.entity}`
  }
}
