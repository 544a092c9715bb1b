// A live example is a folder of docs-src/components. The page shows the very files that it runs.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { codeBlock } from './code.mjs'

const ORDER = ['.ts', '.js', '.html', '.css']

/** The files that are shown: the example's own three, and the modules that those load. */
function filesOf(folder, name) {
  const own = ORDER.map((extension) => `${name}${extension}`).filter((file) => existsSync(join(folder, file)))
  return [...own, ...readdirSync(folder).filter((file) => file.endsWith('.js') && !own.includes(file))]
}

/** The markup of the example `name`, and its sources in tabs: beside it, or folded away below. */
export function renderExample(sourceFolder, name, isBeside) {
  const folder = join(sourceFolder, 'components', name)
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const files = filesOf(folder, name).map((file) => ({ file, id: `source-${name}-${file.replace('.', '-')}` }))
  const tab = ({ file, id }) => `<button type="button" role="tab" id="${id}-tab" aria-controls="${id}">${file}</button>`
  const panel = ({ file, id }) =>
    `<div role="tabpanel" id="${id}" aria-labelledby="${id}-tab" data-file="${name}/${file}">
${codeBlock(read(file).trimEnd(), extname(file).slice(1))}</div>`
  const tabs = `<tab-group>
<div role="tablist" aria-label="Files of the ${name} example">${files.map(tab).join('')}</div>
${files.map(panel).join('\n')}
</tab-group>`
  return `<div class="example${isBeside ? ' beside' : ''}" data-pagefind-ignore>
<div class="demo">${read(`${name}.html`)}</div>
${isBeside ? tabs : `<details><summary>Source</summary>${tabs}</details>`}</div>`
}

/** The files of the example `name`, as blocks of Markdown. */
export function sourcesOf(sourceFolder, name) {
  const folder = join(sourceFolder, 'components', name)
  const block = (file) => `\`\`\`${extname(file).slice(1)}\n${readFileSync(join(folder, file), 'utf8')}\`\`\``
  return filesOf(folder, name).map(block).join('\n\n')
}

/** Runs a step of the tutorial. A tag can be defined only once, so each step gets a number behind its tag. */
export function renderStep(markup, script, number) {
  const [, tag] = /define\('(.+?)'\)/.exec(script)
  const numbered = (text) => text.replaceAll(tag, `${tag}-${number}`)
  return `<div class="example" data-step="${number}" data-pagefind-ignore><div class="demo">${numbered(markup)}</div></div>
<script type="module">${numbered(script)}</script>\n`
}
