import type { AppendSender, Commit } from '../../../sync-server/src/storage/contract.ts'
import { expectSame } from './case.ts'
import { nowMs, type Probe, type ServerCases } from './server-probe.ts'

const sender = (actor: string | null, intent = `by ${actor}`): AppendSender => ({ appendKey: 'k', actor, intent })

type Outcome = 'refusal' | 'no events' | 'events'

async function judge(probe: Probe, from: AppendSender, outcome: Outcome): Promise<Commit> {
  const commit = await (outcome === 'events' ? probe.one('k', 'a') : probe.one('k'))
  const refusal = outcome === 'refusal' ? { code: 'no', message: 'No' } : null
  const records = new Map(
    Array.from(commit.records, ([key, record]) => [key, { ...record, intent: from.intent, refusal }]),
  )
  return { ...commit, records, senders: [from] }
}

/** The intent of the record that these senders get. */
async function find(probe: Probe, senders: AppendSender[], refusalsSinceMs = 0): Promise<string> {
  return (await probe.lookUp({ appendKeys: ['k'], senders, refusalsSinceMs })).records.get('k')?.intent ?? 'none'
}

/** Records an outcome of north's. A storage that ignores senders must then hold its key against everyone. */
async function readsSenders(probe: Probe, outcome: Outcome): Promise<boolean> {
  await probe.store(judge(probe, sender('north'), outcome))
  expectSame(await find(probe, [sender('north', 'other')]), 'by north', "The actor's own record")
  if ((await find(probe, [sender('south')])) === 'none') return true
  expectSame(await probe.commit(await judge(probe, sender('south'), 'events')), undefined, 'A commit under a taken key')
  return false
}

/** Several actors under one append key. A storage may ignore senders, but not by halves. */
export const senderCases: ServerCases = {
  async "a record with no events stands in no other actor's way, and outlasts that actor's events"(probe) {
    if (!(await readsSenders(probe, 'no events'))) return
    // The second names the intent of an append that is not its own.
    for (const from of [sender(''), sender('west', 'by south'), sender(null, 'older')])
      await probe.store(judge(probe, from, 'refusal'))
    expectSame(await find(probe, [sender('south')]), 'none', "Another actor's records")
    const commit = await probe.store(judge(probe, sender('south'), 'events'))
    await probe.expectLog(commit)

    const asked = [[sender('north')], [sender('')], [sender('east', 'older')], [sender('east')], []]
    expectSame(
      await Promise.all(asked.map((senders) => find(probe, senders))),
      ['by north', 'by ', 'older', 'by south', 'by south'],
      'The records',
    )
    expectSame(await find(probe, [sender('south'), sender('east', 'older')]), 'by south', 'For two senders')
    expectSame(
      [await find(probe, [sender('north')], nowMs + 1), await find(probe, [sender('')], nowMs + 1)],
      ['by north', 'by south'],
      'Once refusals have expired',
    )
    expectSame(await probe.commit(await judge(probe, sender('east'), 'refusal')), undefined, 'A refusal after events')
  },

  async "of one actor's refusals and commits that race for a key one wins, whoever else was refused under it"(probe) {
    if (!(await readsSenders(probe, 'refusal'))) return
    for (const outcomes of [
      ['refusal', 'events'],
      ['no events', 'refusal'],
      ['events', 'refusal'],
    ] as const) {
      const actor = outcomes.join(' before ')
      const commits = await Promise.all(outcomes.map((outcome) => judge(probe, sender(actor, outcome), outcome)))
      const stored: boolean[] = []
      for (const commit of commits) stored.push((await probe.commit(commit)) !== undefined)
      expectSame(stored, [true, false], actor)
    }
  },
}
