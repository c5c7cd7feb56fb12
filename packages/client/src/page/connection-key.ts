/** Under this key a store has a function that gives its connection. It is for the inspector, and is not public. */
export const connectionKey: symbol = Symbol.for('ledgerline.connection')
