import { connect } from '@ledgerline/sqlite-file'
import { FileDriver } from '../node/sqlite.ts'

/**
 * A place for TEMP tables, which hold what grows with the log, so that memory does not. SQLite keeps them in a file
 * that has no name, and so leaves nothing behind however the process ends.
 */
export function openScratch(): FileDriver {
  const scratch = new FileDriver(connect(':memory:'))
  scratch.script('PRAGMA temp_store = FILE; PRAGMA temp.journal_mode = OFF; PRAGMA temp.cache_size = -16000; BEGIN')
  return scratch
}
