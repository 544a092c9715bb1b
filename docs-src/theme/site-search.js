import {
  bindValue,
  createTask,
  debounced,
  match,
  onKey,
  onOutside,
  repeat,
  setAttribute,
  setText,
  show,
  UIElement,
} from 'uielement'

/** A heading that is the very word searched for is the best match of its page, and of all pages. */
function toResult({ meta, sub_results: sections }, query) {
  const exact = sections.find(({ title }) => title.toLowerCase() === query.toLowerCase())
  const { title, url, excerpt } =
    exact ?? sections.toSorted((one, other) => other.locations.length - one.locations.length)[0]
  return {
    url: url.replace(/^.*\//, '').replace(/^(?=#|$)/, 'index.html'),
    title: title === meta.title ? title : `${meta.title}: ${title}`,
    text: new DOMParser().parseFromString(excerpt, 'text/html').body.textContent,
    isExact: !!exact,
  }
}

/** Searches the index that was built with the site. It is loaded at the first search. */
class SiteSearch extends UIElement {
  #query = debounced(() => this.get('query').trim(), 100)

  #results = createTask(async () => {
    const query = this.#query.get()
    if (!query) return []
    const { results } = await (await import('../pagefind/pagefind.js')).search(query)
    const pages = await Promise.all(results.slice(0, 10).map((result) => result.data()))
    return pages.map((page) => toResult(page, query)).sort((one, other) => other.isExact - one.isExact)
  })

  connectedCallback() {
    const open = () => this.set('open', true)
    const input = this.first('input').sync(bindValue('query')).on('input', open).on('focus', open)
    const status = {
      ok: ([found]) => `${found.length || 'No'} ${found.length === 1 ? 'page' : 'pages'} found.`,
      err: () => 'The search failed.',
    }
    const move = (event) => {
      const stops = [...input.targets, ...this.querySelectorAll('a')]
      event.preventDefault()
      stops[stops.indexOf(event.target) + (event.key === 'ArrowDown' ? 1 : -1)]?.focus()
    }
    this.first('.results').sync(show(() => this.get('open') === true && this.#query.get() !== ''))
    this.first('[role=status]').sync(
      setText(() => (this.#results.isPending() ? 'Searching…' : match([this.#results], status))),
    )
    this.first('ul')
      .on('click', () => this.set('open', false))
      .sync(
        repeat(() => match([this.#results], { ok: ([found]) => found, err: () => [] }), {
          key: (result) => result.url,
          template: 'template',
          bind(row, result) {
            row.first('a').sync(
              setText(() => result.get().title),
              setAttribute('href', () => result.get().url),
            )
            row.first('small').sync(setText(() => result.get().text))
          },
        }),
      )
    this.self.sync(
      onKey(['ArrowDown', 'ArrowUp'], move),
      onKey('Escape', () => {
        input.targets[0].focus()
        this.set('open', false)
      }),
      onOutside(() => this.set('open', false)),
    )
  }
}

SiteSearch.define('site-search')
