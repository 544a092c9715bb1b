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

async function load(file) {
  const response = await fetch(new URL(`../pagefind/${file}`, import.meta.url))
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}`)
  return response.text()
}

let pagefind

async function search(query) {
  if (!query) return []
  if (!pagefind) {
    // Pagefind takes a file that it cannot load for one with no matches, and never asks again. So they are loaded first.
    await Promise.all(JSON.parse(await load('files.json')).map(load))
    pagefind = await import('../pagefind/pagefind.js')
  }
  const { results } = await pagefind.search(query)
  const pages = await Promise.all(results.map((result) => result.data()))
  return pages.map((page) => toResult(page, query)).sort((one, other) => other.isExact - one.isExact)
}

/** Searches the index that was built with the site. It is loaded at the first search. */
class SiteSearch extends UIElement {
  #query = debounced(() => this.get('query').trim(), 100)
  #results = createTask(async () => search(this.#query.get()))

  /** The list may be behind what is typed, so this searches by itself. The status tells of a failure. */
  async #goToFirst() {
    const [first] = await search(this.get('query').trim()).catch(() => [])
    if (!first) return
    this.set('open', false)
    location.assign(first.url)
  }

  connectedCallback() {
    const open = () => this.set('open', true)
    const input = this.first('input').sync(bindValue('query')).on('input', open).on('focus', open)
    input.sync(onKey('Enter', () => this.#goToFirst()))
    const status = {
      ok: ([found]) => `${found.length || 'No'} ${found.length === 1 ? 'page' : 'pages'} found.`,
      err: () => 'The search could not be loaded. Check your connection, and type again.',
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
