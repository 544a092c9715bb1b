/** Three significant digits, or a whole number. */
export const format = (value) =>
  Math.abs(value) >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3)

/** A ratio as the tables spell it. */
export const times = (ratio) => `${ratio.toFixed(2)}×`

/** Prints a Markdown table whose first row is the head. */
export function printTable(title, [head, ...rows]) {
  const line = (cells) => `| ${cells.map((cell) => (typeof cell === 'number' ? format(cell) : cell)).join(' | ')} |`
  const rule = head.map((_, index) => (index ? '---:' : '---'))
  console.log(['', title, '', ...[head, rule, ...rows].map(line)].join('\n'))
}

/** Prints one row for each figure and one column for each contender, with our ratio to `reference`. */
export function printComparison(title, results, reference, extraRows = []) {
  const names = Object.keys(results)
  const ratio = (figure) =>
    results.uielement && results[reference] ? times(results.uielement[figure] / results[reference][figure]) : ''
  printTable(title, [
    ['Case', ...names, `uielement / ${reference}`],
    ...Object.keys(results[names[0]]).map((figure) => [
      figure,
      ...names.map((name) => results[name][figure]),
      ratio(figure),
    ]),
    ...extraRows,
  ])
}
