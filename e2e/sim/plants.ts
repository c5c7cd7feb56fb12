// Bugs for the simulator to find. Each replaces one piece of the source as it is loaded, and nothing on disk.
export interface Plant {
  readonly name: string
  /** Under `packages`. */
  readonly file: string
  readonly right: string
  readonly wrong: string
  /** No seed within the search's bound finds it. A story in `stories.json` does. */
  readonly isMissed?: boolean
}

const inFile =
  (file: string) =>
  (name: string, right: string, wrong: string): Plant => ({ name, file, right, wrong })
const server = (name: string): ReturnType<typeof inFile> => inFile(`sync-server/src/log/${name}.ts`)
const ledger = (name: string): ReturnType<typeof inFile> => inFile(`client/src/ledger/${name}.ts`)
const sync = (name: string): ReturnType<typeof inFile> => inFile(`client/src/sync/${name}.ts`)

export const plants: readonly Plant[] = [
  server('judge')('No duplicate check', 'court.draft.recordOf(appendKey)', 'undefined'),
  server('judge')('IDs kept when the server moves an append', 'withIds(sent, matched,', 'withIds(sent, true,'),
  server('judge')('Guards not checked', 'sent.some(isStale)', 'sent.some((one) => one.events.length && isStale(one))'),
  server('committer')(
    'Acknowledgement before commit',
    'await storage.commit(space, commit)',
    '(storage.commit(space, commit).catch(() => {}), found.position.sequence)',
  ),
  server('committer')('Commit not conditional on heads', 'found.position, heads,', 'found.position, heads: [],'),
  server('draft')('Refusal forgotten', 'eventIds: [] }\n    this.records.set(appendKey, record)', 'eventIds: [] }'),
  server('cursor')(
    "Cursor's token not checked",
    'readToken(space, sequence)) === token',
    'readToken(space, sequence))',
  ),
  server('pages')('Page ends inside an append', 'last && last.appendKey !== row.appendKey', 'last'),
  server('pages')('Page skips an event', '{ min: after + 1 }', '{ min: after + (after === 7 ? 2 : 1) }'),
  server('feed')("Other processes' commits not announced", 'head !== audience.polled', 'false'),
  ledger('appends')('IDs kept on rebase', '{ ...event, eventId: uuid() }', '{ eventId: uuid(), ...event }'),
  ledger('intake')(
    'Cursor saved before events',
    'if (!this.recovering && (answers',
    'if (stored) await replica.storage.commit({ meta: store.meta })\nif (!this.recovering && (answers',
  ),
  ledger('write-group')(
    'Saved before it is on disk',
    'save(): Promise<void> {',
    'save() { this.saveLater().catch(() => {}) }\nsaveLater() {',
  ),
  ledger('write-group')(
    'Call repeated after a hand-over runs twice',
    "'repeated' in request && request.repeated && request.mintedKey]",
    'false]',
  ),
  ledger('rebase')('Rebase does not decide again', "!moved || policy === 'keep'", 'true'),
  ledger('rebase')('Rebase does not ask', "!command || policy === 'ask'", '!command'),
  ledger('rebase')('New IDs alone cause a conflict', ' || this.#renamed.get(previousId) === head', ''),
  ledger('rebase')(
    "Commands expire by the device's clock",
    "!command || policy === 'ask'",
    "!command || policy === 'ask' || this.#settings.runtime.now() - command.issuedAt > 3_600_000",
  ),
  ledger('rebase')('Conflict while the server may yet decide', 'append.onStale || doubts', 'doubts'),
  ledger('rebase')('Conflict while an empty form may be recorded', '|| doubts.maybeRecorded ||', '||'),
  ledger('rebase')('Conflict while an old form is in flight', '(doubts.maybeInFlight &&', '(false &&'),
  ledger('settle')('View not folded again', 'shown && shown.head === lane.head &&', 'shown &&'),
  ledger('settle')(
    'Deferred taken for accepted',
    'answer ? answer : undefined',
    "answer ? answer : answer?.status === 'deferred' ? { ...answer, sequence: 0, eventIds: [] } : undefined",
  ),
  ledger('recovery')('Lost appends not sent again', '[...requeued, ...(review', '[...(review'),
  sync('batch')(
    'Question sent in a form that can commit',
    'toWire(append) : toQuestion(append)',
    'toWire(append) : toWire(append)',
  ),
  sync('batch')(
    'A held append holds up all',
    'if (held.has(appendKey) || (',
    'if (held.has(appendKey)) break\nif (false || (',
  ),
  sync('sync-loop')('No back-off', 'Math.max(this.#backoff.nextMs(),', 'Math.max(1,'),
  sync('sync-loop')('Failure not shown', 'this.#failure = toFailure(error)', ''),

  inFile('sync-server/src/http/live.ts')(
    'Socket push loses its actor',
    'message.slice(split + 1)',
    'JSON.stringify({ ...JSON.parse(message.slice(split + 1)), actor: undefined })',
  ),
  sync('socket-pushes')('Late socket answer taken for the next push', 'this.#hasGivenUp = true', 'this.#isFree = true'),
  server('pages')('Blocks end inside an append', 'await endOfAppends(storage, space, last)', 'last'),
  server('pages')(
    'Last block runs past its page',
    'Math.min(after + maxBlockEvents, sequence)',
    'Math.min(after + maxBlockEvents, head.sequence)',
  ),
  inFile('client/src/storage/blocks.ts')(
    "Block's first actor given to all",
    'made[field] = column[at]',
    'made[field] = column[0]',
  ),
  server('judge')(
    'Handed-over command committed as sent',
    'withIds(same ?? decided,',
    "withIds(append.onStale === 'decide' ? sent : (same ?? decided),",
  ),
  ledger('rebase')(
    'Rebase forgets the hand-over',
    'if (!undecided) return { ...append, writes }',
    'if (!undecided) return { ...append, writes, onStale: undefined }',
  ),
  ledger('overturned')('Inbox wins over the log', 'if (overturned.length === 0)', 'if (true)'),
  ledger('overturned')('Retry of a logged append goes on', 'twin ? supersede(append, twin) : append', 'append'),
  ledger('rebase')(
    'Sent append cancelled without the server',
    'if (append.unsent) this.conflicts',
    'if (true) this.conflicts',
  ),
  sync('session')('Append sent while marked as unsent', 'some(({ unsent }) => unsent)', 'some(() => false)'),
  ledger('rebase')('Rebase ignores mustExist', 'if (prepared) checkExistence', 'if (false) checkExistence'),
  server('judge')('Server ignores mustExist', 'checkExistence(command,', 'void (command,'),
  ledger('rebase')('Keep append not folded on rebase', 'this.#checkFold(relinked)', ''),
  server('judge')('Keep append moved with no model', 'if (needsModel && !rules) return false', ''),
  inFile('shared/src/model/rules.ts')(
    'Former names forgotten',
    'const { formerly = [] } = definition',
    'const formerly = []',
  ),
  ledger('decide-write')('Command rejected on a lost log', 'if (!replica.meta.lostCopy) throw thrown', 'throw thrown'),
  {
    ...ledger('rebase')('Rejection on a lost log is final', 'if (couldCommit || isPartial)', 'if (couldCommit)'),
    isMissed: true,
  },
  ledger('adopt')('Adopted events keep their IDs', 'withNewIds(appends, replica.settings.runtime.uuid)', 'appends'),
  ledger('unsynced')('Work adopted twice', '!known.has(appendKey) && !isGuests', '!isGuests'),
]

/** Throws unless the source has the plant's text exactly once. */
export function applyPlant({ name, file, right, wrong }: Plant, source: string): string {
  const parts = source.split(right)
  if (parts.length === 2) return parts.join(wrong)
  throw new Error(`"${name}" no longer applies: ${file} has ${JSON.stringify(right)} ${parts.length - 1} times.`)
}
