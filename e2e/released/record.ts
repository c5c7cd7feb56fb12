// Adds a release to `releases`: builds the commit that is named, packs it, and has that package write the stores.
import { execFileSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { type Browser, chromium } from '@playwright/test'
import { launchOptions } from '../support/chromium.ts'
import { Release } from './builds.ts'
import { browserDisk, servePages, sqliteDisk } from './devices.ts'
import { expectConsumerCaughtUp, expectStoryStopped } from './expectations.ts'
import { nameOf, type Pair, pairs, sqlitePair } from './pairs.ts'
import { startRelay } from './relay.ts'
import { Scratch } from './scratch.ts'
import { databases } from './servers.ts'
import { playStory } from './story.ts'

const root = join(import.meta.dirname, '../..')
const run = (cwd: string, command: string, ...args: string[]): Buffer =>
  execFileSync(command, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] })

function pack(scratch: Scratch, commit: string, release: Release): void {
  const [source, packed] = [scratch.folder(), scratch.folder()]
  run(root, 'git', 'archive', '--output', join(source, 'source.tar'), commit)
  run(source, 'tar', '-xf', 'source.tar')
  // Installing builds it.
  run(source, 'npm', 'run', '-s', 'pnpm', '--', 'install', '--frozen-lockfile', '--filter', 'ledgerline')
  run(source, 'npm', 'run', '-s', 'pnpm', '--', 'pack', '--config.ignore-scripts=true', '--pack-destination', packed)
  mkdirSync(release.folder, { recursive: true })
  copyFileSync(join(packed, readdirSync(packed)[0] as string), release.tarball)
}

async function record(scratch: Scratch, release: Release, pair: Pair, browser: Browser, origin: string): Promise<void> {
  const database = await databases[pair.server](scratch)
  const server = await database.serve(release, { isStrict: true })
  const relay = await startRelay(scratch, server.url)
  const disk =
    pair.device === 'sqlite'
      ? sqliteDisk(scratch)
      : await browserDisk(scratch, { browser, origin, storage: pair.device })
  const device = await disk.open(release, relay.url)
  await playStory(device, relay, server)
  await expectStoryStopped(device, server)
  await expectConsumerCaughtUp(server, 1)
  const unsynced = await device<string>('exportUnsynced')
  await device('close')
  release.writeStore(`${nameOf(pair)}/device`, await disk.save())
  release.writeStore(`${nameOf(pair)}/server`, await database.save(server))
  if (pair !== sqlitePair) return
  const cli = join(release.project(), 'node_modules/ledgerline/dist/cli.js')
  const log = run(root, process.execPath, cli, 'export', '--db', database.address as string)
  release.writeStore('exports', { 'unsynced.json': Buffer.from(unsynced), 'log.jsonl': log })
}

const [, , named] = process.argv
if (!named) throw new Error('Name the commit of the release, as in `npm run record-release -- HEAD`.')
const commit = String(run(root, 'git', 'rev-parse', '--short=7', '--verify', `${named}^{commit}`)).trim()
const { version } = JSON.parse(String(run(root, 'git', 'show', `${commit}:package.json`)))
const release = new Release(`${version}-${commit}`)
const stores = join(release.folder, 'stores')
if (existsSync(stores)) throw new Error(`${stores} exists. A release's stores are written once.`)

const existed = existsSync(release.folder)
const scratch = new Scratch()
try {
  pack(scratch, commit, release)
  const origin = await servePages(scratch, [release])
  const browser = await chromium.launch(launchOptions())
  scratch.defer(() => browser.close())
  for (const pair of pairs) {
    console.log(`Recording ${nameOf(pair)}`)
    await record(scratch, release, pair, browser, origin)
  }
  console.log(`Commit ${release.folder}.`)
} catch (cause) {
  // Half a release would fail every test.
  rmSync(existed ? stores : release.folder, { recursive: true, force: true })
  throw cause
} finally {
  await scratch.end()
}
