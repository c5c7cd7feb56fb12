import { useRef, useState } from 'react'

interface Action {
  /** Why the last try failed. For a rejected command, it is the model's own message. */
  readonly problem: string | undefined
  /** Resolves to whether the work was saved. A call made while another is under way does nothing. */
  readonly run: (work: () => Promise<unknown>) => Promise<boolean>
}

export function useAction(): Action {
  const [problem, setProblem] = useState<string>()
  // Disabling the button would also stop a double submit, but would drop the keyboard's focus.
  const busy = useRef(false)

  const run: Action['run'] = async (work) => {
    if (busy.current) return false
    busy.current = true
    setProblem(undefined)
    try {
      await work()
      return true
    } catch (error) {
      setProblem((error as Error).message)
      return false
    } finally {
      busy.current = false
    }
  }
  return { problem, run }
}
