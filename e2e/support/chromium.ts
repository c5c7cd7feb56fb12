import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { chromium, type LaunchOptions } from '@playwright/test'
import { installWithApt, runInstaller } from './system-packages.ts'

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const macApp = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'

/** Ubuntu's `chromium` can be a stub that only says how to install one, so a candidate must run. */
function works(path: string): boolean {
  return existsSync(path) && spawnSync(path, ['--version'], { timeout: 30_000 }).status === 0
}

function find(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH names ${chosen}, which does not exist.`)
  if (chosen) return chosen
  if (existsSync(chromium.executablePath())) return chromium.executablePath()
  const folders = (process.env.PATH ?? '').split(delimiter)
  return [...commands.flatMap((command) => folders.map((folder) => join(folder, command))), macApp].find(works)
}

/** The path of a Chromium. If there is none, it installs the system's (as root, with apt) or else Playwright's. */
export function ensureChromium(): string {
  let path = find()
  if (!path && installWithApt('chromium', 'fonts-liberation')) path = find()
  if (!path) {
    runInstaller(
      process.execPath,
      createRequire(import.meta.url).resolve('@playwright/test/cli'),
      'install',
      '--with-deps',
      'chromium',
    )
    path = find()
  }
  if (!path) throw new Error('No Chromium was found, and none could be installed. Install one, or set CHROMIUM_PATH.')
  // Child processes need not search again.
  process.env.CHROMIUM_PATH = path
  return path
}

/** Each window would load its toolbar's own web pages, which is most of what a new context costs. */
const toolbarPages = 'WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI'
/** Chromium heeds only the last such flag, so this one repeats what Playwright turns off. */
const asPlaywright = [
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable',
  'LensOverlay,MediaRouter,PaintHolding,ThirdPartyStoragePartitioning,AvoidCorsURLLoaderRestartOnRedirect',
  'OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch',
]
export const withoutToolbarPages = `--disable-features=${[toolbarPages, ...asPlaywright]}`

export function launchOptions(): LaunchOptions {
  // Optimising PGlite's WebAssembly takes longer than a test runs it. Measurements leave this unset.
  const inTests = process.env.TEST_WORKER_INDEX === undefined ? [] : ['--js-flags=--liftoff-only']
  return {
    executablePath: ensureChromium(),
    args: ['--disable-background-networking', withoutToolbarPages, ...inTests],
  }
}
