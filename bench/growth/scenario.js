import { stage, timed, verify } from '../support/page.js'

/** Enhances and updates counters, alone or each as a consumer under one provider. Figures are for each element. */
export async function run({ define }, { count, hasContext }) {
  const counter = (index) => `<x-counter count="${index}"><button>+</button><span>${index}</span></x-counter>`
  stage.innerHTML = `<x-provider>${Array.from({ length: count }, (_, index) => counter(index)).join('')}</x-provider>`
  const provider = stage.firstChild
  const elements = [...provider.children]

  const enhance = await timed(() => define(hasContext))
  if (hasContext) for (const element of elements) verify(element.get('theme'), 'light', 'enhance')

  const update = await timed(() => {
    if (hasContext) provider.set('theme', 'dark')
    for (const element of elements) element.set('count', (value) => value + 1)
  })
  for (const [index, element] of elements.entries()) {
    verify(element.lastChild.textContent, `${index + 1}`, 'update')
    if (hasContext) verify(element.get('theme'), 'dark', 'update')
  }

  const remove = await timed(() => stage.replaceChildren())
  verify(provider.isConnected, false, 'remove')
  return { enhance: (enhance * 1000) / count, update: (update * 1000) / count, remove: (remove * 1000) / count }
}
