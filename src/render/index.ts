export { html } from './html.js'
export { type Ref, RenderElement, ref } from './render-element.js'
export { css } from './styles.js'
