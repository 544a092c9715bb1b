// A live example is a folder of docs-src/components. The page shows the very files that it runs.
import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { codeBlock } from './code.mjs'

const ORDER = ['.js', '.html', '.css']

/** The files that are shown: the example's own three, and the modules that those load. */
function filesOf(folder, name) {
  const own = ORDER.map((extension) => `${name}${extension}`)
  return [...own, ...readdirSync(folder).filter((file) => file.endsWith('.js') && !own.includes(file))]
}

/** The markup of the example `name`, followed by its sources in tabs. */
export function renderExample(sourceFolder, name) {
  const folder = join(sourceFolder, 'components', name)
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const files = filesOf(folder, name).map((file) => ({ file, id: `source-${name}-${file.replace('.', '-')}` }))
  const tab = ({ file, id }) => `<button type="button" role="tab" id="${id}-tab" aria-controls="${id}">${file}</button>`
  const panel = ({ file, id }) =>
    `<div role="tabpanel" id="${id}" aria-labelledby="${id}-tab" data-file="${name}/${file}">
${codeBlock(read(file).trimEnd(), extname(file).slice(1))}</div>`
  return `<div class="example">
<div class="demo">${read(`${name}.html`)}</div>
<details><summary>Source</summary><tab-group>
<div role="tablist" aria-label="Files of the ${name} example">${files.map(tab).join('')}</div>
${files.map(panel).join('\n')}
</tab-group></details></div>`
}
