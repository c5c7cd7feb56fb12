// The data of every workload, the same for every contender.

export type TodoEvent = { entity: string; key: string; title: string; done: boolean; by: string; n: number }
/** `count` is the number of events applied, so a lost or doubled one shows. */
export type Todo = { key: string; title: string; done: boolean; count: number }
export type FoldedTodo = Todo & { n: number }

/** A prime, so that consecutive events visit every key before they return to one. */
export const keyStride = 7919

/** `n` is unique and grows in log order, so the latest by `n` is also the latest by position. */
export function makeEvents(from: number, count: number, by: string, keys = 1000): TodoEvent[] {
  return Array.from({ length: count }, (_, index) => {
    const n = from + index
    const title = `Remember to do chore no ${String(n).padStart(6, '0')}`
    return { entity: 'todo', key: `k${(n * keyStride) % keys}`, title, done: n % 3 === 0, by, n }
  })
}

export function evolve(todo: FoldedTodo | undefined, { key, title, done, n }: TodoEvent): FoldedTodo {
  const count = (todo?.count ?? 0) + 1
  return todo && todo.n > n ? { ...todo, count } : { key, title, done, n, count }
}

export function totalOf(todos: readonly Todo[]): number {
  return todos.reduce((sum, { count }) => sum + count, 0)
}

export function idOf({ n }: TodoEvent): string {
  return String(n).padStart(8, '0')
}

/** Throws unless the rows are exactly what the events lead to. */
export function checkState(todos: readonly Todo[], events: readonly TodoEvent[]): void {
  const wanted = new Map<string, FoldedTodo>()
  for (const event of events) wanted.set(event.key, evolve(wanted.get(event.key), event))
  const print = (rows: readonly Todo[]): string =>
    rows
      .map(({ key, title, done, count }) => [key, title, Boolean(done), count].join())
      .sort()
      .join('\n')
  if (print(todos) === print([...wanted.values()])) return
  const found = `${todos.length} keys and ${totalOf(todos)} events`
  throw new Error(`Wrong state: it has ${found}, and should be that of ${wanted.size} and ${events.length}.`)
}
