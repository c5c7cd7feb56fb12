// The rules of the service desk. The worker and the server both run this file; the page takes its types.
import { defineCommand, defineEntity, defineModel, defineProjection, type Rejection, reject } from 'ledgerline'
import { z } from 'zod'

const Line = z.string().trim().min(1).max(120)
const CommentText = z.string().trim().min(1).max(1000)
const Quantity = z.number().int().min(1).max(999)
/** 1 is the most urgent, so that a list can be ordered by it. */
const Priority = z.literal([1, 2, 3])
const NewTicket = z.object({ title: Line, site: Line, priority: Priority })
const TicketEdit = z.object({ title: Line.optional(), priority: Priority.optional() })
const PartRequest = z.object({ ticket: z.string(), part: z.string(), quantity: Quantity })

export type Priority = z.infer<typeof Priority>
export type TicketEdit = z.infer<typeof TicketEdit>

export interface Ticket {
  title: string
  site: string
  priority: Priority
  openedBy: string | null
  openedAt: number
  claimedBy: string | null
  resolved: boolean
  comments: { id: string; author: string; text: string; at: number }[]
  partsUsed: { id: string; name: string; quantity: number; takenBy: string }[]
}

export interface Part {
  name: string
  stock: number
}

function unlessActive(state: Ticket): Rejection | undefined {
  if (state.openedBy === null) return reject('no-such-ticket', 'This ticket does not exist.')
  if (state.resolved) return reject('already-resolved', `${state.claimedBy} has already resolved this ticket.`)
  return undefined
}

function unlessHeldBy(actor: string, { claimedBy }: Ticket): Rejection | undefined {
  if (claimedBy === actor) return undefined
  return reject('not-yours', claimedBy ? `${claimedBy} has this ticket.` : 'Claim this ticket first.')
}

const ticket = defineEntity({
  initial: (): Ticket => ({
    title: '',
    site: '',
    priority: 2,
    openedBy: null,
    openedAt: 0,
    claimedBy: null,
    resolved: false,
    comments: [],
    partsUsed: [],
  }),
  events: {
    opened: {
      data: NewTicket.extend({ at: z.number() }),
      evolve: (state, { at, ...details }, { actor }) => ({ ...state, ...details, openedBy: actor, openedAt: at }),
    },
    edited: { data: TicketEdit, evolve: (state, edit) => ({ ...state, ...edit }) },
    claimed: { evolve: (state, _, { actor }) => ({ ...state, claimedBy: actor }) },
    released: { evolve: (state) => ({ ...state, claimedBy: null }) },
    resolved: { evolve: (state) => ({ ...state, resolved: true }) },
    reopened: { evolve: (state) => ({ ...state, resolved: false, claimedBy: null }) },
    commented: {
      data: z.object({ id: z.string(), text: CommentText, at: z.number() }),
      evolve: (state, data, { actor }) => ({ ...state, comments: [...state.comments, { ...data, author: actor }] }),
    },
    partUsed: {
      data: z.object({ id: z.string(), name: Line, quantity: Quantity }),
      evolve: (state, data, { actor }) => ({ ...state, partsUsed: [...state.partsUsed, { ...data, takenBy: actor }] }),
    },
  },
  commands: {
    open: {
      input: NewTicket,
      decide: (input, { state, now }) =>
        state.openedBy === null
          ? [{ event: 'opened', data: { ...input, at: now } }]
          : reject('already-open', 'This ticket exists already.'),
    },
    // `redecide`, the default: a claim made offline is decided again on what happened meanwhile.
    claim: {
      decide: (_, { state }) =>
        unlessActive(state) ??
        (state.claimedBy === null
          ? [{ event: 'claimed' }]
          : reject('already-claimed', `${state.claimedBy} has already claimed this ticket.`)),
    },
    release: {
      decide: (_, { state, actor }) => unlessActive(state) ?? unlessHeldBy(actor, state) ?? [{ event: 'released' }],
    },
    resolve: {
      decide: (_, { state, actor }) => unlessActive(state) ?? unlessHeldBy(actor, state) ?? [{ event: 'resolved' }],
    },
    // If someone else has reopened it, the goal is met: no events, and no conflict.
    reopen: { decide: (_, { state }) => (state.resolved ? [{ event: 'reopened' }] : []) },
    // `keep`: what someone wrote stays true whatever has become of the ticket.
    comment: {
      input: z.object({ text: CommentText }),
      onConflict: 'keep',
      decide: ({ text }, { id, now }) => [{ event: 'commented', data: { id: id(), text, at: now } }],
    },
    // `ask`: no rule can tell which of two titles is better, so a person chooses.
    edit: {
      input: TicketEdit,
      onConflict: 'ask',
      decide: (edit, { state }) => unlessActive(state) ?? [{ event: 'edited', data: edit }],
    },
  },
})

const Amount = z.object({ quantity: Quantity })

const part = defineEntity({
  initial: (): Part => ({ name: '', stock: 0 }),
  events: {
    listed: { data: z.object({ name: Line }), evolve: (state, { name }) => ({ ...state, name }) },
    restocked: { data: Amount, evolve: (state, { quantity }) => ({ ...state, stock: state.stock + quantity }) },
    taken: { data: Amount, evolve: (state, { quantity }) => ({ ...state, stock: state.stock - quantity }) },
  },
  commands: {
    list: { input: z.object({ name: Line }), decide: (input) => [{ event: 'listed', data: input }] },
    restock: { input: Amount, onConflict: 'keep', decide: (input) => [{ event: 'restocked', data: input }] },
  },
})

/** One append over two entities: the stock goes down and the ticket records the part, or neither happens. */
const takePart = defineCommand({
  input: PartRequest,
  entities: (input) => ({ ticket: { entity: ticket, key: input.ticket }, part: { entity: part, key: input.part } }),
  decide: ({ quantity }, { state, id }) => {
    const { name, stock } = state.part
    const inactive = unlessActive(state.ticket)
    if (inactive) return inactive
    if (name === '') return reject('no-such-part', 'This part does not exist.')
    if (stock === 0) return reject('out-of-stock', `${name} is out of stock.`)
    if (stock < quantity) return reject('out-of-stock', `Only ${stock} × ${name} left in stock.`)
    return {
      part: [{ event: 'taken', data: { quantity } }],
      ticket: [{ event: 'partUsed', data: { id: id(), name, quantity } }],
    }
  },
})

export type Stage = 'waiting' | 'claimed' | 'resolved'

function stageOf({ resolved, claimedBy }: Ticket): Stage {
  if (resolved) return 'resolved'
  return claimedBy === null ? 'waiting' : 'claimed'
}

/** How many tickets of each priority are at each stage. An event moves its ticket from one count to another. */
const backlog = defineProjection({
  entities: { ticket },
  withStates: true,
  initial: (): Record<Stage, number> => ({ waiting: 0, claimed: 0, resolved: 0 }),
  project({ before, after }, rows) {
    const [from, to] = [before, after].map((state) => `${state.openedBy} ${state.priority} ${stageOf(state)}`)
    if (from === to) return
    const count = (state: Ticket, change: number): void => {
      if (state.openedBy === null) return
      rows.update(String(state.priority), (row) => ({ ...row, [stageOf(state)]: row[stageOf(state)] + change }))
    }
    count(before, -1)
    count(after, 1)
  },
})

/** What each van has done. No entity's state could tell: a ticket forgets a claim that was released. */
const crew = defineProjection({
  entities: { ticket },
  initial: () => ({ claims: 0, resolved: 0, parts: 0 }),
  project(event, rows) {
    const add = (field: 'claims' | 'resolved' | 'parts', amount: number): void =>
      rows.update(event.actor, (row) => ({ ...row, [field]: row[field] + amount }))
    if (event.event === 'claimed') add('claims', 1)
    if (event.event === 'resolved') add('resolved', 1)
    if (event.event === 'partUsed') add('parts', event.data.quantity)
  },
})

export const model = defineModel({ entities: { ticket, part }, commands: { takePart }, projections: { backlog, crew } })
