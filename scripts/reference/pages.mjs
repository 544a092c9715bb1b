// The pages of the API reference, as Markdown.
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Each page, and the folders of `src/` whose exports it holds. */
const TOPICS = [
  ['api-elements', 'API: elements', ['element', 'parsers', 'scheduler', 'diagnostics']],
  ['api-bindings', 'API: bindings and forms', ['bindings', 'forms']],
  ['api-helpers', 'API: behaviours and helpers', ['behaviours', 'authoring', 'render', 'manifest']],
  ['api-signals', 'API: signals', ['signals']],
]

/** TypeDoc takes seconds, so its result is kept for as long as the sources stay the same. */
export async function exportsOf(root) {
  const sources = readdirSync(join(root, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/${name}`)
  const hash = createHash('sha256')
  for (const path of ['index.ts', 'scripts/reference/model.mjs', ...sources.sort()])
    hash.update(readFileSync(join(root, path)))
  const file = join(root, '.cache', `reference-${hash.digest('hex').slice(0, 16)}.json`)
  if (!existsSync(file)) {
    const { readExports } = await import('./model.mjs')
    mkdirSync(join(root, '.cache'), { recursive: true })
    // Renamed when whole, since several test processes may build the site at once.
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(await readExports(root)))
    renameSync(`${file}.${process.pid}`, file)
  }
  return JSON.parse(readFileSync(file, 'utf8'))
}

const detailsOf = ({ signature, summary, parameters, returns, errors, examples }) => [
  summary,
  `\`\`\`ts\n${signature}\n\`\`\``,
  ...parameters.map(([name, text]) => `**\`${name}\`:** ${text}`),
  ...returns.map((text) => `**Returns:** ${text}`),
  ...errors.map((text) => `**Errors:** ${text}`),
  ...examples.map((code) => `Example:\n\n${code}`),
]

const cell = (text) => text.replace(/\s*\n\s*/g, ' ').replaceAll('|', '\\|')

function sectionOf(item) {
  const rows = item.members.map(({ signature, summary }) => `| \`${cell(signature)}\` | ${cell(summary)} |`)
  const members = item.isType
    ? [rows.length ? ['| Member | Meaning |', '| --- | --- |', ...rows].join('\n') : '']
    : item.members.flatMap((member) => [`### ${item.name}.${member.name}`, ...detailsOf(member)])
  const origin = item.entry === 'uielement' ? '' : `From \`${item.entry}\`.`
  return [`## ${item.name}`, origin, ...detailsOf(item), ...members].join('\n\n')
}

/** The pages as `{ name, title, links, markdown }`. Values come before types. */
export async function referencePages(root) {
  const all = (await exportsOf(root)).sort(
    (one, other) => one.isType - other.isType || one.name.localeCompare(other.name, 'en'),
  )
  return TOPICS.map(([name, title, folders]) => {
    const items = all.filter((item) => folders.includes(item.folder))
    const anchors = items.map((item) => item.name.toLowerCase())
    const links = items
      .map(
        (item, index) =>
          `[\`${item.name}\`](${name}.html#${anchors[index]}${anchors.indexOf(anchors[index]) < index ? '-1' : ''})`,
      )
      .join(' ')
    return { name, title, links, markdown: [`# ${title}`, links, ...items.map(sectionOf)].join('\n\n') }
  })
}

/** The list of all exports, for the reference's first page. */
export const indexOf = (pages) => pages.map(({ title, links }) => `\n## ${title}\n\n${links}\n`).join('')
