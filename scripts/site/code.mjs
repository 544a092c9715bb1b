import highlighter from 'highlight.js/lib/common'

/** Makes links of the names in `html` that `links` has an address for. It passes over tags, entities and quoted text. */
export const withLinks = (html, links) =>
  html.replace(/<[^>]+>|&#x27;\w+|&#?\w+;|\w+/g, (word) =>
    links?.has(word) ? `<a href="${links.get(word).replace('.md', '.html')}">${word}</a>` : word,
  )

/** A highlighted block. It can take the focus, so that keys can scroll it. */
export function codeBlock(code, language, links) {
  const { value } = highlighter.highlight(code, { language: language || 'plaintext' })
  return `<code-sample data-pagefind-ignore><pre tabindex="0"><code>${withLinks(value, links)}</code></pre><button type="button" hidden>Copy</button></code-sample>\n`
}
