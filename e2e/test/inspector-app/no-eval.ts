// Zod tries `new Function` when a schema is made, which the page's policy would report.
import { config } from 'zod'

config({ jitless: true })
