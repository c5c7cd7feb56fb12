// Loaded into a server before its own code. However the server writes an event as JSON, it must escape the entity
// key, so this prints a line each time that JSON.stringify gives text with a marked key in it.
const stringify = JSON.stringify

JSON.stringify = (...args: unknown[]): string => {
  const text = Reflect.apply(stringify, JSON, args)
  const marked = /traced-(\w+)/.exec(text)
  // Without the mark, since a runtime may serialise the lines that it prints.
  if (marked) console.log(`<seen ${marked[1]}>`)
  return text
}

export const notice = 'Tracing JSON.stringify.'
