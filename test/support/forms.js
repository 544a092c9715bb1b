import { bindValue } from 'uielement'
import { defineElement, place, uniqueTag } from './dom.js'

/** Binds every control to the key `value`. */
export const bindAll = (element) => element.all('input, select, textarea').sync(bindValue('value'))

/** Enhances controls in a German form. `sent` gives what that would submit. */
export function inForm(html, connect = bindAll, options = {}) {
  const tag = uniqueTag()
  const form = place(`<form lang="de"><${tag}>${html}</${tag}></form>`)
  defineElement(connect, { tag, ...options })
  const sent = () => [...new FormData(form)].map((entry) => entry.join('=')).join('&')
  return { form, host: form.querySelector(tag), control: form.querySelector('input, select'), sent }
}
