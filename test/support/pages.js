// Whole pages in an iframe, from the test server. The library is `ui` in a page that includes LIBRARY.
import { place, until } from './dom.js'

/** A classic script that loads the library as `ui`. */
export const LIBRARY = '<script src="/fixtures/library.js"></script>'

const uniquePath = (kind) => `/fixtures/${kind}/${crypto.randomUUID()}`

/** Has the server hold a page, and returns its path. */
export async function servePage(html, { path = uniquePath('page'), ...options } = {}) {
  await fetch(`${path}?${new URLSearchParams(options)}`, { method: 'POST', body: html })
  return path
}

/** Loads a page, and returns its window. Unless it `isKept`, it goes when the test ends. */
export async function openPage(html, { isKept, ...options } = {}) {
  const frame = place(`<iframe src="${await servePage(`<!doctype html>${html}`, options)}"></iframe>`)
  if (isKept) document.body.prepend(frame)
  await new Promise((resolve) => frame.addEventListener('load', resolve))
  return frame.contentWindow
}

/** Opens a page whose response stays open. `send` resolves when the page shows the text `expected`. */
export async function openStream(html, expected) {
  const path = uniquePath('stream')
  const frame = place(`<iframe src="${path}"></iframe>`)
  const send = async (chunk, text) => {
    await fetch(path, { method: 'POST', body: chunk })
    await until(() => frame.contentDocument?.body?.innerHTML.includes(text))
  }
  // Browsers wait for the first kilobytes before they parse.
  await send(`<!doctype html><!--${'.'.repeat(5000)}-->${LIBRARY}<body>${html}`, expected)
  const end = async (chunk = '') => {
    await fetch(`${path}?end=1`, { method: 'POST', body: chunk })
    await until(() => frame.contentDocument.readyState === 'complete')
  }
  return { window: frame.contentWindow, send, end }
}
