// For Ledgerline's model. It is in this folder because Valibot is installed here.
import { boolean, number, object, string } from 'valibot'

export const todoSchema = object({
  entity: string(),
  key: string(),
  title: string(),
  done: boolean(),
  by: string(),
  n: number(),
})
