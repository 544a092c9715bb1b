// Turns a page of docs-src into HTML. The Markdown holds nothing that reads badly in a repository.
import { Marked, Renderer } from 'marked'
import { codeBlock } from './code.mjs'
import { renderExample, renderStep } from './examples.mjs'

/** The same anchors as repository hosts make, so that links work in both places. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-')

/** A paragraph that is only a link to a folder of components stands for that live example. */
const exampleIn = ({ tokens }) => tokens.length === 1 && /^components\/([\w-]+)\/$/.exec(tokens[0].href ?? '')?.[1]

/** Returns the title, the HTML and the names of the live examples. */
export function renderPage(markdown, sourceFolder, isHome) {
  const examples = []
  const latest = {}
  const slugs = new Set()
  let steps = 0
  let title
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = token.href.replace(/^([\w-]+)\.md(?=#|$)/, '$1.html')
    },
    renderer: {
      code: ({ text, lang }) => codeBlock((latest[lang] = text), lang),
      // This comment stands for the two blocks before it, running.
      html: ({ text }) => text.trim() === '<!-- live -->' && renderStep(latest.html, latest.js, ++steps),
      heading({ depth, text, tokens }) {
        title ??= text
        let slug = slugOf(text)
        // `state` and `State` are two exports.
        if (slugs.has(slug)) slug += '-1'
        slugs.add(slug)
        return `<h${depth} id="${slug}">${this.parser.parseInline(tokens)}</h${depth}>\n`
      },
      paragraph(token) {
        const name = exampleIn(token)
        if (!name) return false
        examples.push(name)
        return renderExample(sourceFolder, name, isHome && examples.length === 1)
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`
      },
    },
  })
  const html = marked.parse(markdown)
  return { title, html, examples }
}

/** The groups of pages that the home page lists under its last heading, as `{ title, links }`. That is the navigation. */
export const navigationIn = (markdown) =>
  markdown
    .split('\n### ')
    .slice(1)
    .map((group) => ({
      title: group.split('\n')[0],
      links: [...group.matchAll(/^- \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, label, name]) => ({
        file: `${name}.html`,
        label,
      })),
    }))
