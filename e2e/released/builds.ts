// A build is a copy of `app` beside one version of the package: a release's tarball, or this checkout's `dist`.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib'

export interface Build {
  readonly name: string
  /** The folder of `app`, whose imports of `ledgerline` reach this build. */
  app(): string
}

/** Contents by file name. */
export type Files = Record<string, Buffer>

const appFolder = join(import.meta.dirname, 'app')
const releasesFolder = join(import.meta.dirname, 'releases')

export const today: Build = { name: 'today', app: () => appFolder }

export class Release implements Build {
  readonly name: string
  readonly folder: string
  readonly tarball: string
  #unpacked: string | undefined

  constructor(name: string) {
    this.name = name
    this.folder = join(releasesFolder, name)
    this.tarball = join(this.folder, 'package.tgz')
  }

  /** A project with the release in its `node_modules`. It lies within this one, which supplies the dependencies. */
  project(): string {
    this.#unpacked ??= this.#unpack()
    return this.#unpacked
  }

  app(): string {
    return join(this.project(), 'app')
  }

  /** The folder of a program that was written against it. A release that adds nothing to the API needs none. */
  get program(): string | undefined {
    const folder = join(this.folder, 'program')
    return fs.existsSync(folder) ? folder : undefined
  }

  apiReport(): string {
    return execFileSync('tar', ['-xzOf', this.tarball, 'package/docs/api-report.txt'], { encoding: 'utf8' })
  }

  #unpack(): string {
    const sources = fs.readdirSync(appFolder, { withFileTypes: true }).filter((entry) => entry.isFile())
    const hash = createHash('sha256').update(fs.readFileSync(this.tarball))
    for (const { name } of sources) hash.update(name).update(fs.readFileSync(join(appFolder, name)))
    const project = join(import.meta.dirname, `../.tmp/release-${hash.digest('hex').slice(0, 16)}`)
    if (fs.existsSync(project)) return project

    // Several test processes may get here at once, so it is made aside and then moved.
    const draft = `${project}-${process.pid}`
    const installed = join(draft, 'node_modules/ledgerline')
    fs.mkdirSync(installed, { recursive: true })
    execFileSync('tar', ['-xzf', this.tarball, '-C', installed, '--strip-components=1'])
    fs.writeFileSync(join(draft, 'package.json'), '{ "private": true, "type": "module" }')
    for (const { name } of sources) fs.cpSync(join(appFolder, name), join(draft, 'app', name))
    try {
      fs.renameSync(draft, project)
    } catch (cause) {
      fs.rmSync(draft, { recursive: true })
      if (!fs.existsSync(project)) throw cause
    }
    return project
  }

  readStore(path: string): Files {
    const folder = join(this.folder, 'stores', path)
    const read = (name: string): Buffer => brotliDecompressSync(fs.readFileSync(join(folder, name)))
    return Object.fromEntries(fs.readdirSync(folder).map((name) => [name.replace(/\.br$/, ''), read(name)]))
  }

  writeStore(path: string, files: Files): void {
    const folder = join(this.folder, 'stores', path)
    const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS }
    fs.mkdirSync(folder, { recursive: true })
    for (const [name, bytes] of Object.entries(files))
      fs.writeFileSync(join(folder, `${name}.br`), brotliCompressSync(bytes, { params }))
  }
}

export function releases(): Release[] {
  const folders = fs.readdirSync(releasesFolder, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  if (folders.length === 0) throw new Error(`${releasesFolder} holds no release.`)
  return folders.map(({ name }) => new Release(name))
}
