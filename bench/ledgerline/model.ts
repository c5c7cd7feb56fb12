import { todoSchema } from '../peers/schema.ts'
import { todoModel } from './todo-model.ts'

export const model = todoModel(todoSchema)
