import {
  createTask,
  dangerouslySetInnerHTML,
  fromVisibility,
  resolve,
  setAttribute,
  setText,
  UIElement,
} from 'uielement'

/** Loads markup from this site when it scrolls into view. Until then, and after an error, its link shows. */
class LazyFragment extends UIElement {
  static attributeMapping = {
    /** The URL of the fragment. It must have the page's origin. */
    src: 'string',
  }

  init = { visible: fromVisibility() }

  get url() {
    const url = new URL(this.get('src'), this.baseURI)
    url.hash = ''
    return url
  }

  // A new `src`, or the element's removal, aborts the request.
  #markup = createTask(async (_, abort) => {
    const { url } = this
    if (!this.get('src')) throw new Error('it has no src')
    if (url.origin !== location.origin) throw new Error('it is on another origin')
    for (let outer = this; (outer = outer.parentElement?.closest(this.localName)); )
      if (outer.url.href === url.href) throw new Error('it includes itself')
    // The mode also refuses a redirect to another origin.
    const response = await fetch(url, { signal: abort, mode: 'same-origin' })
    if (!response.ok) throw new Error(`the server answered ${response.status}`)
    return response.text()
  })

  connectedCallback() {
    // Once seen, it stays loaded.
    this.effect(() => this.get('visible') && this.set('seen', true))

    // A task starts when it is first read.
    const result = () => (this.get('seen') ? resolve([this.#markup]) : {})
    const message = () => result().errors?.map((error) => `Not loaded: ${error.message}.`)[0]
    this.self.sync(setAttribute('aria-busy', () => this.has('seen') && this.#markup.isPending()))
    this.first('.content').sync(dangerouslySetInnerHTML(() => result().values?.[0]))
    this.first(':scope > .error').sync(setText(message))
  }
}

LazyFragment.define('lazy-fragment')
