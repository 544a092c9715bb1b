import { median } from './rounds.mjs'

/** Three significant digits, or a whole number. */
export const format = (value) =>
  Math.abs(value) >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3)

/** A ratio as a cell of a table. */
export const times = (ratio) => ({ ratio })

/** For each title, the table of every run so far. */
const tables = new Map()

/** Keeps a table whose first row is the head. */
export function addTable(title, rows) {
  tables.set(title, [...(tables.get(title) ?? []), rows])
}

function medianOf(cells) {
  if (typeof cells[0] === 'string') return cells[0]
  return typeof cells[0] === 'number' ? format(median(cells)) : `${median(cells.map(({ ratio }) => ratio)).toFixed(2)}×`
}

/** Prints the kept tables as Markdown, each cell as the median of its runs, and forgets them. */
export function printTables() {
  for (const [title, runs] of tables) {
    const [head, ...rows] = runs[0].map((cells, row) =>
      cells.map((_, column) => medianOf(runs.map((run) => run[row][column]))),
    )
    const rule = head.map((_, index) => (index ? '---:' : '---'))
    console.log(['', title, '', ...[head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`)].join('\n'))
  }
  tables.clear()
}

/** Keeps a table with one row for each figure and one column for each contender, with our ratio to `reference`. */
export function addComparison(title, results, reference, extraRows = []) {
  const names = Object.keys(results)
  const ratio = (figure) =>
    results.uielement && results[reference] ? times(results.uielement[figure] / results[reference][figure]) : ''
  addTable(title, [
    ['Case', ...names, `uielement / ${reference}`],
    ...Object.keys(results[names[0]]).map((figure) => [
      figure,
      ...names.map((name) => results[name][figure]),
      ratio(figure),
    ]),
    ...extraRows,
  ])
}
