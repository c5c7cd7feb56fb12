/** A method's path, such as `conflicts.list`, and its arguments. */
export type Call = readonly [path: string, ...args: unknown[]]

/** Calls a method of a store or a space. The answer is JSON, so that it is the same from a page, a process or here. */
export async function call(target: object, [path, ...args]: Call): Promise<string> {
  const names = path.split('.')
  const owner = names.slice(0, -1).reduce((parent, name) => Reflect.get(parent, name), target)
  return JSON.stringify((await Reflect.get(owner, names.at(-1) as string).apply(owner, args)) ?? null)
}
