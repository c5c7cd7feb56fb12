import { spawnSync } from 'node:child_process'
import { existsSync, globSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { installWithApt, runInstaller } from './system-packages.ts'

const oldestVersion = 15
const condaPrefix = join(import.meta.dirname, '../../.tmp/postgres')
/** Debian and Homebrew keep a folder for each version, off the path. */
const versionedFolders = ['/usr/lib/postgresql/*/bin', '/{opt/homebrew,usr/local}/opt/postgresql@*/bin']

/** A folder may hold the client programs alone. */
function hasServer(folder: string): boolean {
  if (!existsSync(join(folder, 'initdb'))) return false
  const { stdout } = spawnSync(join(folder, 'postgres'), ['--version'], { encoding: 'utf8' })
  return Number(/\d+/.exec(stdout ?? '')?.[0]) >= oldestVersion
}

function find(): string | undefined {
  const chosen = process.env.POSTGRES_BIN
  if (chosen && !hasServer(chosen))
    throw new Error(
      `POSTGRES_BIN names ${chosen}, which has no initdb and postgres of version ${oldestVersion} or later.`,
    )
  const onPath = (process.env.PATH ?? '').split(delimiter)
  return chosen || [...onPath, ...globSync(versionedFolders).sort().reverse(), join(condaPrefix, 'bin')].find(hasServer)
}

/** The folder of Postgres's programs. If there is none, it installs the system's (as root, with apt) or conda-forge's. */
export function ensurePostgres(): string {
  let folder = find()
  if (!folder && installWithApt('postgresql')) folder = find()
  const fromConda = ['create', '-y', '-q', '-p', condaPrefix, '--override-channels', '-c', 'conda-forge', 'postgresql']
  if (!folder && runInstaller('micromamba', ...fromConda)) folder = find()
  if (!folder) {
    const advice = 'Install one, or set POSTGRES_BIN to the folder of its initdb.'
    throw new Error(`No Postgres ${oldestVersion} or later was found, and none could be installed. ${advice}`)
  }
  // Child processes need not search again.
  process.env.POSTGRES_BIN = folder
  return folder
}
