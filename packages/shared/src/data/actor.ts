/** The actor of a store opened without a `user`, and of a push that claims none. */
export const anonymousActor = 'anonymous'
