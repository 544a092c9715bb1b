// Turns a page of docs-src into HTML. The Markdown holds nothing that reads badly in a repository.
import { Marked, Renderer } from 'marked'
import { codeBlock } from './code.mjs'
import { renderExample } from './examples.mjs'

/** The same anchors as repository hosts make, so that links work in both places. */
const slugOf = (text) =>
  text
    .toLowerCase()
    .replace(/[^\w\- ]/g, '')
    .replaceAll(' ', '-')

/** A paragraph that is only a link to a folder of components stands for that live example. */
const exampleIn = ({ tokens }) => tokens.length === 1 && /^components\/([\w-]+)\/$/.exec(tokens[0].href ?? '')?.[1]

/** Returns the title, the HTML and the names of the live examples. */
export function renderPage(markdown, sourceFolder) {
  const examples = []
  let title
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'link') token.href = token.href.replace(/^([\w-]+)\.md(?=#|$)/, '$1.html')
    },
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang),
      heading({ depth, text, tokens }) {
        title ??= text
        return `<h${depth} id="${slugOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`
      },
      paragraph(token) {
        const name = exampleIn(token)
        if (!name) return false
        examples.push(name)
        return renderExample(sourceFolder, name)
      },
      table(token) {
        return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`
      },
    },
  })
  const html = marked.parse(markdown)
  return { title, html, examples }
}

/** The pages that the table of the home page lists, as `{ file, label }`. That table is the navigation. */
export const navigationIn = (markdown) =>
  [...markdown.matchAll(/^\| \[(.+?)\]\(([\w-]+)\.md\)/gm)].map(([, label, name]) => ({ file: `${name}.html`, label }))
