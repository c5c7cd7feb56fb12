import { spawnSync } from 'node:child_process'

/** Runs an installer with its output shown. False if it fails, or is not there. */
export function runInstaller(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { stdio: 'inherit', env }).status === 0
}

/** False for anyone but root, and on a system without apt. */
export function installWithApt(...packages: string[]): boolean {
  return (
    process.getuid?.() === 0 &&
    runInstaller('apt-get', 'update', '-qq') &&
    runInstaller('apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...packages)
  )
}
