// Runs in the page. Frames are driven by hand and the stage is hidden, so that only script is timed.
const frames = new Map()
let frameCount = 0

globalThis.requestAnimationFrame = (callback) => {
  frames.set(++frameCount, callback)
  return frameCount
}
globalThis.cancelAnimationFrame = (frame) => frames.delete(frame)

/** The hidden element that holds a scenario's markup. */
export const stage = document.querySelector('main')

/** Runs microtasks and frames until none is left. Work that this missed would fail the verification. */
export async function settle() {
  do {
    for (const [frame, callback] of [...frames]) if (frames.delete(frame)) callback(performance.now())
    for (let turn = 0; turn < 20; turn++) await undefined
  } while (frames.size)
}

/** The milliseconds that `action` and all it sets off take. */
export async function timed(action) {
  // The pause lets the browser finish what the last phase left. A forced collection would discard compiled code.
  await new Promise((resolve) => setTimeout(resolve, 50))
  const start = performance.now()
  await action()
  await settle()
  return performance.now() - start
}

/** Throws unless the two are the same. */
export function verify(actual, expected, what) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, found ${actual}`)
}
