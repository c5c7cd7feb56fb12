/** Draws soon, and after each change of the source, at most once a frame. Gives a way to ask for one more. */
export function drawOnChange(source: EventTarget, signal: AbortSignal, draw: () => void): () => void {
  let isAsked = false
  const ask = (): void => {
    if (isAsked) return
    isAsked = true
    requestAnimationFrame(() => {
      isAsked = false
      if (!signal.aborted) draw()
    })
  }
  source.addEventListener('change', ask, { signal })
  ask()
  return ask
}
