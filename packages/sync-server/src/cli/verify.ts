import { LedgerlineError, quote } from '@ledgerline/shared'
import { findFirstBreak } from '../transfer/first-break.ts'
import { openScratch } from '../transfer/scratch.ts'
import type { CliCommand } from './flags.ts'
import { noteIfEmpty, readingFlags, withReader } from './reading.ts'
import { counted, printLines } from './terminal.ts'

export const verify: CliCommand<typeof readingFlags> = {
  summary: 'Check every chain and sequence of a space, and name the first break.',
  example: 'ledgerline verify --db sqlite:backup.db --space household',
  flags: readingFlags,
  run: (values) =>
    withReader(values, async (reader, progress) => {
      const snapshot = await reader.snapshot()
      let chains = 0
      progress.start('Verifying', snapshot.head)
      const firstBreak = await findFirstBreak(snapshot, openScratch(), ({ version }) => {
        if (version === 1) chains++
        progress.advance()
      })
      progress.stop()
      const space = `The space ${quote(reader.space)}`
      if (firstBreak) throw new LedgerlineError('storage-failed', `${space} is broken ${firstBreak}.`)
      if (snapshot.head === 0) return noteIfEmpty(reader, snapshot)
      await printLines([`${space} is sound: ${counted(snapshot.head, 'event')} in ${counted(chains, 'chain')}.`])
    }),
}
