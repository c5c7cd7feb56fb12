// A render that suspends must keep its watcher running, yet React never says that it has given such a render up.
// So a render takes a lease, which ends when a component subscribes, or when no render has asked for it in a while.
import * as React from 'react'
import type { Live } from '../live/live-value.ts'

const sweepEveryMs = 5000
/** Leases outlast one another's loading, or two slow queries of one render could expire in turn for ever. */
const maxIdleSweeps = 12
/** React renders again before it believes an error. After this, an error boundary's reset starts a new watcher. */
const keepFailureMs = 1000

interface Lease {
  readonly end: () => void
  idleSweeps: number
  failureTimer?: ReturnType<typeof setTimeout>
}

const leases = /* @__PURE__ */ new Map<Live<unknown>, Lease>()
/** How many mounted components read each value. */
const readers = /* @__PURE__ */ new WeakMap<Live<unknown>, number>()
/** Each resolves when its value has loaded or its lease has ended. It outlives both: `use` must get the same one again. */
const gates = /* @__PURE__ */ new WeakMap<Live<unknown>, Promise<void>>()
let sweeper: ReturnType<typeof setInterval> | undefined
let settledLately = false

/** React's `use` reads a promise with this mark without suspending. */
const fulfilled = { status: 'fulfilled' }
const open = /* @__PURE__ */ Object.assign(/* @__PURE__ */ Promise.resolve(), fulfilled)

function sweep(): void {
  const isBusy = settledLately || [...leases.keys()].some(({ current }) => current.status === 'loading')
  settledLately = false
  for (const lease of leases.values()) if (++lease.idleSweeps > (isBusy ? maxIdleSweeps : 1)) lease.end()
}

function take(live: Live<unknown>): Lease {
  let wake: (() => void) | undefined
  const unsubscribe = live.subscribe(({ status }) => {
    if (status === 'loading' || !wake) return
    settledLately = true
    wake()
  })
  const awaitValue = (): void => {
    const gate = new Promise<void>((resolve) => {
      wake = () => {
        wake = undefined
        Object.assign(gate, fulfilled)
        resolve()
      }
    })
    gates.set(live, gate)
  }
  if (live.current.status === 'loading') awaitValue()
  const end = (): void => {
    leases.delete(live)
    clearTimeout(lease.failureTimer)
    unsubscribe()
    wake?.()
    if (leases.size === 0) clearInterval(sweeper)
  }
  const lease: Lease = { end, idleSweeps: 0 }
  if (leases.size === 0) sweeper = setInterval(sweep, sweepEveryMs)
  leases.set(live, lease)
  return lease
}

/** For a render: keeps the value's watcher running, and gives what to wait for. */
export function holdForRender(live: Live<unknown>): Promise<void> {
  const { status } = live.current
  if (status === 'loading' || !readers.get(live)) {
    const lease = leases.get(live) ?? take(live)
    lease.idleSweeps = 0
    if (status === 'failed') lease.failureTimer ??= setTimeout(lease.end, keepFailureMs)
  }
  return gates.get(live) ?? open
}

function throwUnlessFulfilled(gate: Promise<void>): void {
  if (Reflect.get(gate, 'status') !== fulfilled.status) throw gate
}

/** Suspends until the gate has opened. React 18 has no `use`, and suspends on a promise that is thrown. */
export function useGate(gate: Promise<void>): void {
  const suspendOn = Reflect.get(React, 'use') ?? throwUnlessFulfilled
  suspendOn(gate)
}

/** For a component that has mounted: takes the watcher over from the lease. */
export function subscribeMounted(live: Live<unknown>, onChange: () => void): () => void {
  const count = (change: number): void => void readers.set(live, (readers.get(live) ?? 0) + change)
  const unsubscribe = live.subscribe(onChange)
  count(1)
  leases.get(live)?.end()
  return () => {
    count(-1)
    unsubscribe()
  }
}
