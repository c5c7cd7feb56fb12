const structure = /["[\]{},:]/g

function endOfString(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); ; at = text.indexOf('"', at + 1)) {
    let before = at - 1
    while (text[before] === '\\') before--
    if ((at - before) % 2 === 1) return at + 1
  }
}

/**
 * The items of an array, or the names and values of an object in turn, as they are spelled. The text must be valid
 * JSON. Parsing and printing a payload would round its numbers, respell its strings and reorder its keys.
 */
export function partsOf(json: string): string[] {
  const parts: string[] = []
  let depth = 0
  let start = 0
  structure.lastIndex = 0
  while (structure.test(json)) {
    const at = structure.lastIndex - 1
    const char = json[at]
    if (char === '"') structure.lastIndex = endOfString(json, at)
    else if (char === '[' || char === '{') {
      if (depth++ === 0) start = at + 1
    } else if (char === ',' || char === ':' ? depth === 1 : --depth === 0) {
      parts.push(json.slice(start, at).trim())
      start = at + 1
    }
  }
  return parts[0] === '' ? [] : parts
}

/** The text of each member of a JSON object, by name. */
export function membersOf(json: string): Map<string, string> {
  const parts = partsOf(json)
  const members = new Map<string, string>()
  for (let at = 0; at < parts.length; at += 2) members.set(JSON.parse(parts[at] as string), parts[at + 1] as string)
  return members
}

/** In JSON a line break can only be white space, so this changes no value. */
export function onOneLine(json: string): string {
  return json.trim().replace(/[\r\n]/g, ' ')
}
