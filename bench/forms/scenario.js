import { stage, timed, verify } from '../support/page.js'

/** Enhances one group of checkboxes or radio buttons, clicks one, and resets the form. */
export async function run({ start }, { count, type }) {
  const inputs = Array.from(
    { length: count },
    (_, index) => `<input type="${type}" name="a" value="${index}" ${index ? '' : 'checked'}>`,
  )
  stage.innerHTML = `<form><x-choices>${inputs.join('')}</x-choices></form>`
  const form = stage.firstChild
  const host = form.firstChild
  const figures = {}
  for (const [name, action, expected] of [
    ['enhance', start, '0'],
    ['one click', () => host.children[7].click(), type === 'radio' ? '7' : '0,7'],
    ['reset', () => form.reset(), '0'],
  ]) {
    figures[name] = await timed(action)
    verify(`${host.get('chosen')} ${new FormData(form).getAll('a')}`, `${expected} ${expected}`, name)
  }
  return figures
}
