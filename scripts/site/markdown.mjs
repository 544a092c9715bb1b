// Turns a page of docs-src into HTML. The Markdown holds nothing that reads badly in a repository.
import { Marked, Renderer } from 'marked'
import { codeBlock, withLinks } from './code.mjs'
import { renderExample, renderStep, sourcesOf } from './examples.mjs'

/** The same anchors as repository hosts make, so that links work in both places. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-')

/** A paragraph that is only a link to a folder of components stands for that live example. */
const exampleIn = ({ tokens }) => tokens.length === 1 && /^components\/([\w-]+)\/$/.exec(tokens[0].href ?? '')?.[1]

/** A page with this many sections gets a table of contents. */
const LONG_PAGE = 4

function withContents(html, sections) {
  const items = sections.map(({ slug, label }) => `<li><a href="#${slug}">${label}</a></li>`)
  const contents = `<nav class="contents" aria-label="On this page" data-pagefind-ignore><ul>${items.join('')}</ul></nav>\n`
  return sections.length < LONG_PAGE ? html : html.replace('<h2 ', () => `${contents}<h2 `)
}

/** On a phone, each row of a wide table of texts becomes a block, whose cells name their column. Figures scroll. */
function wrapTable(html, { header, align }) {
  const isStacked = header.length > 2 && !align.includes('right')
  const labels = header.map(({ text }) => text.replace(/[`"<&]/g, ''))
  let cells = 0
  const labelled = html.replace(/<td\b/g, () => `<td data-label="${labels[cells++ % labels.length]}"`)
  return `<div class="table${isStacked ? ' stacked' : ''}" tabindex="0">${isStacked ? labelled : html}</div>\n`
}

/** The Markdown of a page with the sources of its examples in the place of their links. */
export const withSources = (markdown, sourceFolder) =>
  markdown
    .replace(/^\[.+\]\(components\/([\w-]+)\/\)$/gm, (_, name) => sourcesOf(sourceFolder, name))
    .replaceAll('<!-- live -->\n\n', '')

/** Returns the title, the HTML and the names of the live examples. `typeLinks` has the links for each signature. */
export function renderPage(markdown, sourceFolder, { isHome, typeLinks }) {
  const examples = []
  const latest = {}
  const slugs = new Set()
  const sections = []
  let steps = 0
  let title
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = token.href.replace(/^([\w-]+)\.md(?=#|$)/, '$1.html')
    },
    renderer: {
      code: ({ text, lang }) => codeBlock((latest[lang] = text), lang, typeLinks?.get(text)),
      codespan: (token) => withLinks(Renderer.prototype.codespan(token), typeLinks?.get(token.text)),
      // This comment stands for the two blocks before it, running.
      html: ({ text }) => text.trim() === '<!-- live -->' && renderStep(latest.html, latest.js, ++steps),
      heading({ depth, text, tokens }) {
        title ??= text
        let slug = slugOf(text)
        // `state` and `State` are two exports.
        if (slugs.has(slug)) slug += '-1'
        slugs.add(slug)
        const label = this.parser.parseInline(tokens)
        if (depth === 2) sections.push({ slug, label })
        return `<h${depth} id="${slug}">${label}</h${depth}>\n`
      },
      paragraph(token) {
        const name = exampleIn(token)
        if (!name) return false
        examples.push(name)
        return renderExample(sourceFolder, name, isHome && examples.length === 1)
      },
      table(token) {
        return wrapTable(Renderer.prototype.table.call(this, token), token)
      },
    },
  })
  const html = marked.parse(markdown)
  return { title, html: isHome ? html : withContents(html, sections), examples }
}

/** The groups of pages that the home page lists under its last heading, as `{ title, links }`. That is the navigation. */
export const navigationIn = (markdown) =>
  markdown
    .split('\n### ')
    .slice(1)
    .map((group) => ({
      title: group.split('\n')[0],
      links: [...group.matchAll(/^- \[(.+?)\]\(([\w-]+)\.md\): (.*)/gm)].map(([, label, name, summary]) => ({
        file: `${name}.html`,
        label,
        summary,
      })),
    }))
