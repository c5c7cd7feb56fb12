import type { StandardSchemaV1 } from '@standard-schema/spec'
import { defineEntity, defineModel } from 'ledgerline'
import { evolve, type FoldedTodo, type TodoEvent } from '../harness/events.ts'

/** The schema is passed in, so that this file can be type-checked without the library that makes it. */
export function todoModel(schema: StandardSchemaV1<TodoEvent>) {
  const todo = defineEntity({
    initial: (): FoldedTodo => ({ key: '', title: '', done: false, n: -1, count: 0 }),
    events: { set: { data: schema, evolve } },
    commands: { set: { input: schema, decide: (data) => [{ event: 'set', data }] } },
  })
  return defineModel({ entities: { todo } })
}

export type TodoModel = ReturnType<typeof todoModel>
