import { wrap } from 'idb'

export const answerOf = <Value>(request: IDBRequest<Value>): Promise<Value> => wrap(request)
