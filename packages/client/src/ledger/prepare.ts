import { findCommand, type IssuedCommand, type PreparedCommand, prepareCommand } from '@ledgerline/shared'
import type { Settings } from './settings.ts'

/** Prepares a command as this store's user issued it. Gives nothing if this model does not know it. */
export function prepareOwn(
  { rules, limits, actor }: Settings,
  appendKey: string,
  command: IssuedCommand,
): Promise<PreparedCommand> | undefined {
  const definition = findCommand(rules, command)
  const origin = { appendKey, actor, now: command.issuedAt ?? 0 }
  return definition && prepareCommand(rules, definition, command, origin, limits)
}
