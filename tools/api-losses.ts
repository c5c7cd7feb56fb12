// What one API report has that a later one lacks. A declaration that is not exported may be renamed, but not shrunk.

interface Declaration {
  /** Its members' names and its string literals. */
  readonly parts: Set<string>
  /** Every other word in it, and so the types that it refers to. */
  readonly words: Set<string>
  readonly bases: Set<string>
}

interface Report {
  /** Each as `ledgerline/client openStore`. */
  readonly exports: string[]
  readonly declarations: Map<string, Declaration>
}

/** A name is a member's if it starts an item between braces, and so is no parameter's. */
function scan(text: string, { parts, words }: Declaration): void {
  const brackets: string[] = []
  let startsItem = false
  for (const [token] of text.replace(/\b(readonly|get|set|static) /g, '').matchAll(/'[^']*'|"[^"]*"|[\w$]+|\S/g)) {
    if (/^['"]/.test(token)) parts.add(token)
    else if (/^[\w$]/.test(token)) (startsItem && brackets.at(-1) === '{' ? parts : words).add(token)
    else if ('{(['.includes(token)) brackets.push(token)
    else if ('})]'.includes(token)) brackets.pop()
    startsItem = token === '{' || token === ';'
  }
}

function parse(report: string): Report {
  const [lists = '', rest = ''] = report.split('DECLARATIONS THAT THEY REACH')
  const exports = lists.split('\n\n').flatMap((list) => {
    const [entry, ...names] = list.trim().split(/\s+/)
    return names.map((name) => `${entry} ${name}`)
  })
  const declarations = new Map<string, Declaration>()
  for (const text of rest.trim().split('\n\n')) {
    const name = /^(?:abstract )?\w+ (\w+)/.exec(text)?.[1] as string
    const declaration = declarations.get(name) ?? { parts: new Set(), words: new Set(), bases: new Set() }
    declarations.set(name, declaration)
    scan(text, declaration)
    const heading = /^(?:interface|class) .*/.exec(text)?.[0].replace(/<[^<>]*>/g, '') ?? ''
    for (const base of heading.split(' extends ').slice(1).at(-1)?.match(/\w+/g) ?? []) declaration.bases.add(base)
  }
  return { exports, declarations }
}

/** With the parts of its bases, and of the types that it refers to which the other report does not have. */
function partsOf(name: string, { declarations }: Report, other: Report): Set<string> {
  const reached = new Set([name])
  for (const next of reached) {
    const { words = [], bases = [] } = declarations.get(next) ?? {}
    for (const word of words) if (!other.declarations.has(word)) reached.add(word)
    for (const base of bases) reached.add(base)
  }
  return new Set([...reached].flatMap((next) => [...(declarations.get(next)?.parts ?? [])]))
}

export function findLosses(earlierReport: string, laterReport: string): string[] {
  const [earlier, later] = [parse(earlierReport), parse(laterReport)]
  const lostExports = earlier.exports.filter((item) => !later.exports.includes(item))
  const lostParts = [...earlier.declarations.keys()]
    .filter((name) => later.declarations.has(name))
    .flatMap((name) => {
      const kept = partsOf(name, later, earlier)
      return [...partsOf(name, earlier, later)].filter((part) => !kept.has(part)).map((part) => `${name} ${part}`)
    })
  return [...lostExports, ...lostParts]
}
