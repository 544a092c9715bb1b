// The pages of the API reference, as Markdown.
import { guideOf } from './guides.mjs'
import { readDeclarations } from './model.mjs'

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

const INNER_TITLE = 'API: inner types'
const INNER_TEXT =
  'The signatures use these types, and the package does not export them. TypeScript infers them, so you never write one.'

function innerSectionOf(item) {
  const members = item.members.map(({ signature }) => `${signature.replace(/^(?=.)/gm, '  ')}\n`).join('')
  const parts = [item, ...item.members]
  return {
    ...item,
    signature: members ? `${item.signature} {\n${members}}` : item.signature,
    references: new Map(parts.flatMap(({ references }) => [...references])),
    members: [],
  }
}

/**
 * The pages as `{ name, title, links, markdown, typeLinks }`. Values come before types. `typeLinks` has, for the text of
 * each signature, where the names in it lead.
 */
export function referencePages(root) {
  const { exported, inner } = readDeclarations(root)
  const byName = (one, other) => one.name.localeCompare(other.name, 'en')
  exported.sort((one, other) => one.isType - other.isType || byName(one, other))
  const pages = TOPICS.map(([name, title, folders]) => {
    const items = exported.filter((item) => folders.includes(item.path.split('/')[0]))
    return { name, title, items, sections: items.map(sectionOf) }
  })
  const types = inner.sort(byName).map(innerSectionOf)
  const typeSections = types.map(({ name, summary, signature }) => `## ${name}\n\n${summary}\n\n${block(signature)}`)
  pages.push({ name: 'api-types', title: INNER_TITLE, items: types, sections: [INNER_TEXT, ...typeSections] })

  const addresses = new Map()
  for (const { name, items } of pages) {
    const anchors = items.map((item) => item.name.toLowerCase())
    for (const [index, anchor] of anchors.entries())
      addresses.set(items[index].symbol, `${name}.md#${anchor}${anchors.indexOf(anchor) < index ? '-1' : ''}`)
  }
  const linksIn = ({ references }) => new Map([...references].map(([name, symbol]) => [name, addresses.get(symbol)]))
  return pages.map(({ name, title, items, sections }) => ({
    name,
    title,
    links: items.map((item) => `[\`${item.name}\`](${addresses.get(item.symbol)})`).join(' '),
    markdown: [`# ${title}`, ...sections].join('\n\n'),
    typeLinks: new Map(items.flatMap((item) => [item, ...item.members]).map((part) => [part.signature, linksIn(part)])),
  }))
}

/** The list of all exports, for the reference's first page. */
export const indexOf = (pages) =>
  pages
    .filter(({ title }) => title !== INNER_TITLE)
    .map(({ title, links }) => `\n## ${title}\n\n${links}\n`)
    .join('')
