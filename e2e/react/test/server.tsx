import { text } from 'node:stream/consumers'
import { prerender } from 'react-dom/static'
import { App } from './app.tsx'
import { probe } from './probe.ts'

/** It waits for everything that suspends, so it would hang on a hook that did. */
export async function render(props) {
  const errors = []
  const { prelude } = await prerender(<App {...props} />, { onError: (error) => void errors.push(error) })
  return { html: await text(prelude), errors, lives: probe.lives }
}
