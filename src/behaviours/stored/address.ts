// The parameters in the page's address, with the writes that have not reached it yet.

import { listenToAddress } from '../../swaps/libraries/index.js'
import { announceText } from './text-state.js'

/** The least time between two writes. Safari has allowed 100 in 30 seconds, and other scripts need some of them. */
const WRITE_INTERVAL = 350

/** The text that each parameter is to get, or `null` if it is to go. */
const unwritten = /* @__PURE__ */ new Map<string, string | null>()
/** The address that those texts are meant for. */
let meantFor: string | undefined
/** Runs from one write until the next is allowed. */
let timer: ReturnType<typeof setTimeout> | undefined
/** Set while a library is loading this very address, which it will put back over any write. */
let isReloading = false
let isListening = false

/** The address without its hash. Node has none. */
const currentAddress = () => (globalThis.location ? location.pathname + location.search : '')

function dropIfMoved(): void {
  if (currentAddress() !== meantFor) unwritten.clear()
}

/** The text of a parameter, or `null` for an absent one. */
export function readParameter(name: string): string | null {
  dropIfMoved()
  const text = unwritten.get(name)
  return text === undefined ? new URLSearchParams(globalThis.location?.search).get(name) : text
}

/** Changes one parameter among `pairs`. `URLSearchParams` would spell all the others in its own way. */
function withParameter(pairs: string[], name: string, text: string | null): string[] {
  const isNamed = (pair: string) => new URLSearchParams(`&${pair}`).has(name)
  const place = pairs.findIndex(isNamed)
  const others = pairs.filter((pair) => !isNamed(pair))
  if (text !== null) others.splice(place < 0 ? others.length : place, 0, `${new URLSearchParams([[name, text]])}`)
  return others
}

function replaceAddress(): void {
  const url = new URL(location.href)
  let pairs = url.search ? url.search.slice(1).split('&') : []
  for (const [name, text] of unwritten) pairs = withParameter(pairs, name, text)
  url.search = pairs.length ? `?${pairs.join('&')}` : ''
  try {
    history.replaceState(history.state, '', url)
  } catch {
    // Too many writes: some browsers throw, and others do nothing.
  }
  if (location.href === url.href) unwritten.clear()
}

function writeSoon(): void {
  if (timer || isReloading || !unwritten.size || !globalThis.location) return
  replaceAddress()
  timer = setTimeout(() => {
    timer = undefined
    handleMove()
  }, WRITE_INTERVAL)
}

function handleMove(): void {
  dropIfMoved()
  writeSoon()
  announceText()
}

/** Gives a parameter a text, or removes it for `null`. */
export function writeParameter(name: string, text: string | null): void {
  if (text === readParameter(name)) return
  meantFor = currentAddress()
  unwritten.set(name, text)
  writeSoon()
}

/** Has the states follow the address from now on. */
export function followAddress(): void {
  if (isListening || !globalThis.location) return
  isListening = true
  window.addEventListener('pageshow', handleMove)
  listenToAddress({
    _moved() {
      isReloading = false
      handleMove()
    },
    _visit(url) {
      isReloading = url === location.href
    },
  })
}
