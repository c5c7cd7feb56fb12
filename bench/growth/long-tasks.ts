import type { Device } from '../harness/device.ts'

declare global {
  var longTasks: PerformanceEntry[]
}

const probeMs = 60

/**
 * Call it before the page opens. What it gives reads the longest task so far, or 0 if none passed 50 ms, below which
 * the browser reports none.
 */
export async function watchLongTasks(device: Device): Promise<() => Promise<number>> {
  await device.page.addInitScript(() => {
    globalThis.longTasks = []
    new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' })
  })
  return () =>
    device.run(async (busyMs) => {
      // A long task of its own: once that is reported, so is every earlier one, and the observer is known to work.
      const startMs = await new Promise<number>((resolve) =>
        setTimeout(() => {
          const atMs = performance.now()
          while (performance.now() < atMs + busyMs);
          resolve(atMs)
        }),
      )
      const isProbeOrLater = (task: PerformanceEntry): boolean => task.startTime + task.duration > startMs + busyMs / 2
      while (!longTasks.some(isProbeOrLater)) await new Promise((resolve) => setTimeout(resolve, 10))
      return Math.max(0, ...longTasks.filter((task) => !isProbeOrLater(task)).map(({ duration }) => duration))
    }, probeMs)
}
