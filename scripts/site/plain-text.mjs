// The manual for language models, in the form that llmstxt.org proposes: an index, and each page as Markdown.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Writes llms.txt and the pages that it lists. `pages` has the Markdown of each, by name. */
export function writePlainText(folder, pages, navigation) {
  const [title, introduction] = pages.get('index').split('\n\n')
  const line = ({ file, label, summary }) => `- [${label}](${file.replace(/html$/, 'md')}): ${summary}`
  const groups = navigation.map((group) => `## ${group.title}\n\n${group.links.map(line).join('\n')}`)
  writeFileSync(join(folder, 'llms.txt'), `${[title, introduction.replace(/^/gm, '> '), ...groups].join('\n\n')}\n`)
  for (const [name, markdown] of pages) writeFileSync(join(folder, `${name}.md`), markdown)
}
