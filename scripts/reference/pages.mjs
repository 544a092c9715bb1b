// The pages of the API reference, as Markdown.
import { guideOf } from './guides.mjs'
import { readExports } from './model.mjs'

/** Each page, and the folders of `src/` whose exports it holds. */
const TOPICS = [
  ['api-elements', 'API: elements', ['element', 'parsers', 'scheduler', 'diagnostics']],
  ['api-bindings', 'API: bindings and forms', ['bindings', 'rows', 'forms']],
  ['api-helpers', 'API: behaviours and helpers', ['behaviours', 'swaps', 'authoring', 'render', 'manifest']],
  ['api-signals', 'API: signals', ['signals']],
]

const block = (code) => `\`\`\`ts\n${code}\n\`\`\``

const detailsOf = ({ signature, summary, parameters, returns, errors, examples }) => [
  summary,
  block(signature),
  ...parameters.map(([name, text]) => `**\`${name}\`:** ${text}`),
  ...returns.map((text) => `**Returns:** ${text}`),
  ...errors.map((text) => `**Errors:** ${text}`),
  ...examples.map((code) => `Example:\n\n${block(code)}`),
]

const cell = (text) => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|')

/** Short members fit a table. Any other gets a heading, so that it can be linked to and found. */
function membersIn({ name, members }) {
  const isShort = ({ signature, examples, errors }) => !signature.includes('\n') && !examples.length && !errors.length
  if (!members.every(isShort) || members.length > 10)
    return members.flatMap((member) => [`### ${name}.${member.name}`, ...detailsOf(member)])
  const rows = members.map(({ signature, summary }) => `| \`${cell(signature)}\` | ${cell(summary)} |`)
  return rows.length ? [['| Member | Meaning |', '| --- | --- |', ...rows].join('\n')] : []
}

function sectionOf(item) {
  const origin = item.entry === 'uielement' ? '' : ` From \`${item.entry}\`.`
  return [`## ${item.name}`, ...detailsOf(item), `Guide: ${guideOf(item)}.${origin}`, ...membersIn(item)].join('\n\n')
}

/** The pages as `{ name, title, links, markdown }`. Values come before types. */
export function referencePages(root) {
  const all = readExports(root).sort(
    (one, other) => one.isType - other.isType || one.name.localeCompare(other.name, 'en'),
  )
  return TOPICS.map(([name, title, folders]) => {
    const items = all.filter((item) => folders.includes(item.path.split('/')[0]))
    const anchors = items.map((item) => item.name.toLowerCase())
    const links = items
      .map(
        (item, index) =>
          `[\`${item.name}\`](${name}.md#${anchors[index]}${anchors.indexOf(anchors[index]) < index ? '-1' : ''})`,
      )
      .join(' ')
    return { name, title, links, markdown: [`# ${title}`, ...items.map(sectionOf)].join('\n\n') }
  })
}

/** The list of all exports, for the reference's first page. */
export const indexOf = (pages) => pages.map(({ title, links }) => `\n## ${title}\n\n${links}\n`).join('')
