import { pglite } from 'ledgerline/pglite'
import { indexedDb, projections, serveLedger } from 'ledgerline/worker'
import { stockModel } from '../../../packages/shared/test/stock.ts'
import { skipInitdb } from '../../harness/skip-initdb.ts'

const builds = { first: {}, rareBranch: { text: 'rareBranch' }, helper: { text: 'rareBranch', recount: () => 0 } }
const [storage, build] = self.name.split(' ')

skipInitdb()
serveLedger({
  model: stockModel(builds[build]),
  storage: storage === 'pglite' ? pglite() : indexedDb(),
  features: [projections()],
})
