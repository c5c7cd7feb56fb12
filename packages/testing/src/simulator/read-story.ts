import { checkOption, isCount, isObject } from '@ledgerline/shared'
import { deviceNames, type Step, type Story } from './story.ts'

type Test = (value: unknown) => boolean
type Shape = Readonly<Record<string, Test>>

const isPositive: Test = (value) => isCount(value) && value > 0

function oneOf(...allowed: unknown[]): Test {
  return (value) => allowed.includes(value)
}

function listOf(test: Test, maxLength: number): Test {
  return (value) => Array.isArray(value) && value.length > 0 && value.length <= maxLength && value.every(test)
}

function checkShape(value: unknown, shape: Shape, path: string): void {
  checkOption(isObject(value), `${path} must be an object`)
  for (const [field, fits] of Object.entries(shape))
    checkOption(fits(value[field]), `${path}.${field} cannot be ${JSON.stringify(value[field])}`)
}

function stepShapes(devices: number): Record<Step['do'], Shape> {
  const onDevice = { device: (index: unknown) => isCount(index) && index < devices }
  const storage = {
    on: oneOf('commit', 'call'),
    skip: isCount,
    fate: oneOf('fails', 'unanswered', 'stalls', 'crash-before', 'crash-after'),
  }
  return {
    write: { ...onDevice, id: isCount, call: (call) => isObject(call) && oneOf('execute', 'append')(call.kind) },
    retry: { ...onDevice, nth: isCount },
    dismiss: { ...onDevice, nth: isCount },
    cancel: { ...onDevice, nth: isCount },
    adopt: { ...onDevice, from: isCount },
    echo: { ...onDevice, nth: isCount },
    pause: onDevice,
    resume: onDevice,
    sync: onDevice,
    'go-offline': onDevice,
    'go-silent': onDevice,
    reconnect: onDevice,
    'block-sockets': onDevice,
    'block-append': onDevice,
    reopen: {
      ...onDevice,
      how: oneOf('reload', 'crash', 'power-cut', 'hand-over', 'lost-log'),
      version: oneOf('current', 'previous', undefined),
    },
    skew: { ...onDevice, ms: Number.isSafeInteger },
    message: {
      ...onDevice,
      route: oneOf('push', 'pull', 'live'),
      leg: oneOf('request', 'answer'),
      fate: oneOf('lost', 'swallowed', 'late', 'repeated'),
      ms: isCount,
    },
    disk: { ...onDevice, ...storage, fate: (fate) => fate !== 'unanswered' && storage.fate(fate) },
    database: storage,
    restart: { process: isCount, model: oneOf('current', 'previous', 'none') },
    restore: { lostCommits: isCount },
    'restore-forward': { nth: isCount },
  }
}

/** Stories are edited by hand, and one that is misread would pass for the wrong reason. */
export function readStory(story: Story): Story {
  checkShape(story, { format: oneOf(1), seed: isCount, steps: Array.isArray }, 'story')
  const setup: Shape = {
    devices: listOf(oneOf('current', 'previous'), deviceNames.length),
    processes: listOf(oneOf('current', 'previous', 'none'), Infinity),
    pageEvents: (count) => count === null || isPositive(count),
    guest: (index) => index === undefined || isCount(index),
    socketPushes: oneOf(true, false, undefined),
    blockEvents: (count) => count === undefined || isPositive(count),
    latenciesMs: (list) => list === undefined || listOf(isPositive, deviceNames.length)(list),
  }
  checkShape(story.setup, setup, 'story.setup')
  const shapes = stepShapes(story.setup.devices.length)
  for (const [index, step] of story.steps.entries()) {
    checkShape(step, { do: oneOf(...Object.keys(shapes)), thenMs: isCount }, `story.steps[${index}]`)
    checkShape(step, shapes[step.do], `story.steps[${index}]`)
  }
  return story
}
