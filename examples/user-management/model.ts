// What every member's device holds: names, roles and the notice. No credential belongs here.
import { defineEntity, defineModel, reject } from 'ledgerline'
import { z } from 'zod'

export const space = 'team'
/** All roles are in one entity, so two changes of role cannot pass each other and leave no admin. */
export const rosterKey = 'all'
export const noticeKey = 'board'

const maxMembers = 200
const maxNoticeLength = 500

export const Name = z
  .string()
  .regex(/^[a-z][a-z0-9-]{1,31}$/, 'A name is 2 to 32 of a-z, 0-9 and "-", and starts with a letter.')
const Member = z.object({ name: Name, role: z.enum(['admin', 'viewer']) })
const Notice = z.object({ text: z.string().max(maxNoticeLength) })

export type Member = z.infer<typeof Member>

export function roleOf(members: readonly Member[], name: string): Member['role'] | undefined {
  return members.find((member) => member.name === name)?.role
}

export const adminsOnly = reject('admins-only', 'Only admins can make changes, and you are not an admin now.')

// `authorize` reads a role before the append is committed. These commands check it again as part of the commit, so
// an admin who is being demoted cannot hand out roles in between.
const roster = defineEntity({
  initial: () => ({ members: [] as Member[] }),
  events: {
    added: { data: Member, evolve: ({ members }, member) => ({ members: [...members, member] }) },
    roleChanged: {
      data: Member,
      evolve: ({ members }, changed) => ({
        members: members.map((one) => (one.name === changed.name ? changed : one)),
      }),
    },
  },
  commands: {
    addFirstAdmin: {
      input: z.object({ name: Name }),
      decide: ({ name }, { state }) =>
        state.members.length > 0
          ? reject('has-admin', 'The team has an admin already.')
          : [{ event: 'added', data: { name, role: 'admin' } }],
    },
    add: {
      input: z.object({ name: Name }),
      decide: ({ name }, { state: { members }, actor }) => {
        if (roleOf(members, actor) !== 'admin') return adminsOnly
        if (roleOf(members, name)) return reject('name-taken', `${name} is a member already.`)
        if (members.length >= maxMembers) return reject('team-full', `A team has at most ${maxMembers} members.`)
        return [{ event: 'added', data: { name, role: 'viewer' } }]
      },
    },
    setRole: {
      input: Member,
      decide: ({ name, role }, { state: { members }, actor }) => {
        if (roleOf(members, actor) !== 'admin') return adminsOnly
        if (!roleOf(members, name)) return reject('no-such-member', `${name} is not a member.`)
        if (roleOf(members, name) === role) return []
        if (role === 'viewer' && !members.some((other) => other.role === 'admin' && other.name !== name)) {
          return reject('last-admin', `${name} is the last admin. Make someone else an admin first.`)
        }
        return [{ event: 'roleChanged', data: { name, role } }]
      },
    },
  },
})

// It knows nothing of roles. The server's `authorize` guards it, and any entity that is added later.
const notice = defineEntity({
  initial: () => ({ text: '', author: '' }),
  events: { posted: { data: Notice, evolve: (_, { text }, { actor }) => ({ text, author: actor ?? '' }) } },
  commands: { post: { input: Notice, onConflict: 'ask', decide: (data) => [{ event: 'posted', data }] } },
})

export const model = defineModel({ entities: { roster, notice } })
