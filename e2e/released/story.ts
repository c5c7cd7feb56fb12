// What the device `north` and the script `south` do before the stores are saved. North makes one append on each
// account, with the account's name as its key. `expectations.ts` has how each must end.
import { expect } from '@playwright/test'
import type { Device } from './devices.ts'
import type { Push, Relay } from './relay.ts'
import type { Server } from './servers.ts'

export const awkwardName = 'Zoë "\\ \u0000 \u2028 🧾'

/** South has paid 100 into each. */
const funded = [
  ...['confirmed', 'changed', 'rejected', 'asked', 'dismissed'],
  ...['handed-committed', 'handed-refused', 'handed-unsent'],
  ...['will-confirm', 'will-change', 'will-fail', 'will-keep', 'will-transfer'],
]
const handedOver = funded.filter((key) => key.startsWith('handed-'))

class Story {
  readonly #device: Device
  readonly #server: Server
  #southAppends = 0

  constructor(device: Device, server: Server) {
    this.#device = device
    this.#server = server
  }

  north(account: string, command: string, input?: object): Promise<unknown> {
    return this.#device('execute', 'account', account, command, input, { appendKey: account })
  }

  async south(account: string, command: string, input?: object): Promise<void> {
    const result = await this.#server.push('south', `south-${++this.#southAppends}`, account, command, input)
    expect(result).toMatchObject({ status: 'committed' })
  }

  async sync(): Promise<void> {
    for (const step of ['resume', 'sync', 'pause']) await this.#device(step)
  }

  /** More events than it takes for both sides to save states, and one that the consumer parks. */
  async fillLog(): Promise<void> {
    for (const account of funded) await this.south(account, 'deposit', { amount: 100 })
    await this.south('unlucky', 'deposit', { amount: 13 })
    for (let batch = 0; batch < 4; batch++) await this.south('busy', 'depositCoins', { amount: 130 })
    await this.#device('rows', 'flows')
    await this.sync()
  }

  /** One append of each outcome. */
  async settleSome(): Promise<void> {
    await this.north('confirmed', 'rename', { name: awkwardName })
    await this.north('changed', 'empty')
    await this.north('rejected', 'withdraw', { amount: 80 })
    await this.north('asked', 'rename', { name: 'Mine' })
    await this.north('dismissed', 'rename', { name: 'Mine' })
    await this.north('vault', 'deposit', { amount: 1 })
    await this.south('changed', 'deposit', { amount: 5 })
    await this.south('rejected', 'withdraw', { amount: 50 })
    for (const account of ['asked', 'dismissed']) await this.south(account, 'rename', { name: 'Theirs' })
    await this.sync()
    await this.#device('conflicts.dismiss', 'dismissed')
  }

  /** South gets in before each push until north hands its commands over. Most of that push arrives, unanswered. */
  async handOver(relay: Relay): Promise<void> {
    for (const account of handedOver) await this.north(account, 'withdraw', { amount: 80 })
    const caught = new Promise<Push>((resolve) => {
      relay.onPush = async (push) => {
        const isHandedOver = push.appends.filter(({ onStale }) => onStale === 'decide').length === handedOver.length
        if (isHandedOver) resolve(push)
        else for (const account of handedOver) await this.south(account, 'audit')
        return !isHandedOver
      }
    })
    await this.#device('resume')
    const push = await caught
    await this.#device('pause')
    relay.onPush = async () => true

    await this.south('handed-refused', 'withdraw', { amount: 50 })
    const appends = push.appends.filter(({ appendKey }) => appendKey !== 'handed-unsent')
    expect(await this.#server.deliver({ ...push, appends })).toMatchObject([
      { status: 'committed' },
      { status: 'refused', code: 'no-funds' },
    ])
    // From here on, only the recorded refusal keeps that withdrawal out.
    await this.south('handed-refused', 'deposit', { amount: 50 })
  }

  /** Appends that have never been sent, and what they will meet. */
  async workOffline(): Promise<void> {
    await this.north('will-confirm', 'withdraw', { amount: 80 })
    await this.north('will-change', 'empty')
    await this.north('will-fail', 'withdraw', { amount: 80 })
    await this.north('will-keep', 'deposit', { amount: 7 })
    const transfer = { from: 'will-transfer', to: 'busy', amount: 30 }
    await this.#device('execute', 'transfer', transfer, { appendKey: 'will-transfer' })
    const events = [{ event: 'renamed', data: { name: awkwardName }, tags: ['raw'], metadata: { by: 'hand' } }]
    await this.#device('append', 'account', 'will-append', events, { expect: 'new', appendKey: 'will-append' })
    await this.south('will-change', 'deposit', { amount: 5 })
    for (const account of ['will-fail', 'will-keep']) await this.south(account, 'withdraw', { amount: 50 })
  }
}

/** The device must sync through the relay, and the server must be strict. It leaves the device paused. */
export async function playStory(device: Device, relay: Relay, server: Server): Promise<void> {
  const story = new Story(device, server)
  await story.fillLog()
  await story.settleSome()
  await story.handOver(relay)
  await story.workOffline()
}
