import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { edgeConfig, startOn, startWorker } from '../support/runtimes.ts'
import { secret } from './test/app.ts'
import { connect, temporaryFolder } from './test/caller.ts'

const folder = temporaryFolder()
const env = { JWT_SECRET: secret }

test.each(['cloudflare', 'deno', 'bun'])(
  'the %s entry books a seat once, live, for holders of a token',
  async (runtime) => {
    const server = await (runtime === 'cloudflare'
      ? startWorker({ config: edgeConfig, folder, vars: env })
      : startOn(runtime, join(edgeConfig, `../${runtime}.ts`), {
          ...env,
          DATABASE_FILE: join(folder, `${runtime}.db`),
        }))
    onTestFinished(() => server.stop('SIGKILL'))
    const [north, south] = await Promise.all(
      ['north', 'south'].map((sub) => connect(server.url, { space: 'hall', sub })),
    )
    const book = ({ push, actor }) => push({ appendKey: actor, command: { name: 'seat.book', entityKey: 'A1' } })
    const { sequences } = await south.listen()

    expect([await book(north), await book(south)].flat()).toMatchObject([
      { status: 'committed' },
      { message: 'Booked by north' },
    ])
    await expect.poll(sequences).toEqual([1])
    expect((await (await connect(server.url, { token: undefined })).get()).status).toBe(401)
    if (runtime !== 'cloudflare') expect(await server.stop()).toBe(0)
  },
)
