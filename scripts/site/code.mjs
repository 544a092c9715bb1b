import highlighter from 'highlight.js/lib/common'

/** A highlighted block. It can take the focus, so that keys can scroll it. */
export function codeBlock(code, language) {
  const { value } = highlighter.highlight(code, { language: language || 'plaintext' })
  return `<code-sample data-pagefind-ignore><pre tabindex="0"><code>${value}</code></pre><button type="button" hidden>Copy</button></code-sample>\n`
}
