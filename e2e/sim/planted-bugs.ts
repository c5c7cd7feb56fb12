// Shows that the simulator finds bugs. Words after the command choose plants by name, and print their stories.
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { type Found, loadSimulator } from './load-simulator.ts'
import { type Plant, plants } from './plants.ts'

const maxSeeds = 5000

const searchWithNone = await loadSimulator()

async function hunt(plant: Plant): Promise<Found | undefined> {
  const worker = new Worker(new URL('./hunt.worker.ts', import.meta.url), { workerData: { plant, runs: maxSeeds } })
  const [found]: (Found | undefined)[] = await once(worker, 'message')
  if (!found && plant.isMissed) return undefined
  if (!found) throw new Error(`"${plant.name}" was not found in ${maxSeeds} seeds.`)
  const other = await searchWithNone({ story: found.story })
  if (other) throw new Error(`The story that found "${plant.name}" fails without it too.\n${other.message}`)
  return found
}

const wanted = process.argv.slice(2).join(' ').toLowerCase()
const chosen = plants.filter(({ name }) => name.toLowerCase().includes(wanted))
let failed = 0
let missed = 0
if (chosen.length === 0) {
  console.error(`No planted bug has ${JSON.stringify(wanted)} in its name.`)
  process.exit(2)
}

console.log('| Planted bug | Seeds | Steps | Found by |\n| --- | ---: | ---: | --- |')
for (const plant of chosen) {
  try {
    const found = await hunt(plant)
    if (!found) {
      missed++
      console.log(`| ${plant.name} | | | Not found in ${maxSeeds} seeds |`)
      continue
    }
    const { seed, story, rule, message } = found
    console.log(`| ${plant.name} | ${seed} | ${story.steps.length} | ${rule} |${wanted && `\n\n${message}\n`}`)
  } catch (thrown) {
    failed++
    console.error(`FAILED: ${(thrown as Error).message}`)
  }
}
console.log(`\n${chosen.length - failed - missed} passed, ${failed} failed, ${missed} known to be missed`)
process.exitCode = failed > 0 ? 1 : 0
