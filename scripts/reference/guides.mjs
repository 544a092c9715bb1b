/** For each source file of an export, the part of the manual that explains it. The first match counts. */
const GUIDES = [
  [/^rows\//, 'lists.md', 'Lists'],
  [/^swaps\/widgets\//, 'other-scripts.md', 'Beside Select2 and masks'],
  [/^swaps\//, 'swaps.md', 'htmx, Turbo and morphs'],
  [/inspect/, 'debugging.md', 'Why a binding does nothing'],
  [/^(authoring|render)\//, 'authoring.md', 'Authoring helpers'],
  [/^behaviours\//, 'behaviours.md', 'Behaviours'],
  [/custom-state/, 'bindings.md#styling', 'Styling'],
  [/^(bindings|scheduler|element\/selection)\//, 'bindings.md', 'Bindings'],
  [/submissions|dirty/, 'posting-forms.md', 'Post a form'],
  [/^forms\//, 'forms.md', 'Forms'],
  [/locale-number|create-parser/, 'prices-and-dates.md', 'Prices and dates'],
  [/^parsers\//, 'attributes.md', 'Attributes'],
  [/^element\/sharing\//, 'data-flow.md', 'Data flow'],
  [/^element\/host\//, 'state.md', 'State'],
  [/^(element|diagnostics)\//, 'components.md', 'Components'],
  [/primitives\/(task|match)/, 'async.md', 'Async'],
  [/^signals\//, 'signals.md', 'Signals and stores'],
  [/^manifest\//, 'integrations.md#editors-and-storybook', 'With other libraries'],
]

/** Exports whose guide is not that of their file. */
const BY_NAME = {
  Binding: 'bindings/',
  Context: 'element/sharing/',
  Selection: 'bindings/',
  Task: 'primitives/task',
  ValueSource: 'bindings/',
  computed: 'signals/',
}

/** The Markdown link to the guide of an export. */
export function guideOf({ name, path }) {
  if (name === 'Init' || name === 'Settings') return '[TypeScript](typescript.md)'
  const [, file, title] = GUIDES.find(([pattern]) => pattern.test(BY_NAME[name] ?? path))
  return `[${title}](${file})`
}
