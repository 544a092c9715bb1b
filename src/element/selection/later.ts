// Calls that a listener puts off, by `perFrame` or `debounce`. Of those under one name, only the last is made.

import { jobs, requestFlush } from '../../scheduler/frame.js'
import type { ListenerOptions } from './event-types.js'

const timers = /* @__PURE__ */ new WeakMap<object, ReturnType<typeof setTimeout>>()

/** Throws for a `debounce` that no timer can keep. */
export function checkDebounce({ debounce }: ListenerOptions): void {
  if (debounce !== undefined && !(debounce >= 0 && debounce < 2 ** 31))
    throw new TypeError(`debounce needs a time in milliseconds, and got ${debounce}`)
}

/** Drops the call that is due under `name`. */
export function cancelCall(name: object): void {
  clearTimeout(timers.get(name))
  jobs.delete(name)
}

/** Makes `call` when the options say, which may be now. */
export function callWhenDue(name: object, call: () => void, { debounce, perFrame, signal }: ListenerOptions): void {
  if (debounce !== undefined) {
    cancelCall(name)
    timers.set(
      name,
      setTimeout(() => signal?.aborted || callWhenDue(name, call, { perFrame }), debounce),
    )
  } else if (perFrame) {
    jobs.set(name, call)
    requestFlush()
  } else call()
}
