import type { Adapter } from './adapter.js'
import { refreshWidget } from './widgets.js'

const OPTIONS: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value', 'selected'],
}

const valuesOf = (options: Iterable<HTMLOptionElement>) => [...options].map((option) => option.value)

const readChoice = (select: HTMLSelectElement) => (select.selectedIndex < 0 ? null : select.value)
const readChoices = (select: HTMLSelectElement) => valuesOf(select.selectedOptions)

const isEnabled = (option: HTMLOptionElement) => !option.disabled && !option.closest('optgroup')?.disabled

/** What a reset chooses: the last option with `selected`, or else, in a drop-down list, the first that is enabled. */
function readDefaultChoice(select: HTMLSelectElement): string | null {
  const marked = select.querySelectorAll<HTMLOptionElement>('option[selected]')
  if (marked.length) return (marked[marked.length - 1] as HTMLOptionElement).value
  if (select.size <= 1) for (const option of select.options) if (isEnabled(option)) return option.value
  return null
}

function rememberOptions(select: HTMLSelectElement): () => boolean | undefined {
  const chosen = [...select.selectedOptions]
  const values = valuesOf(chosen)
  return () =>
    chosen.length
      ? chosen.every((option, index) => select.contains(option) && option.value === values[index])
      : undefined
}

/** A select. Its state is `null` while it shows nothing, as it does while it waits for an option. */
export const selectAdapter: Adapter<string | null, HTMLSelectElement> = {
  _read: readChoice,
  _readDefault: readDefaultChoice,
  _write(select, text) {
    if (text === null) select.selectedIndex = -1
    else select.value = text
    refreshWidget(select)
  },
  _stateFor: (select, wanted) => wanted._pick(valuesOf(select.options)),
  _offers: (select, text) => text === null || valuesOf(select.options).includes(text),
  _rememberOptions: rememberOptions,
  _watch: OPTIONS,
  _mayHaveFallback: true,
  _choosesOne: true,
}

/** A select with `multiple`. */
export const multipleSelectAdapter: Adapter<string[], HTMLSelectElement> = {
  _read: readChoices,
  _readDefault: (select) => valuesOf([...select.options].filter((option) => option.defaultSelected)),
  _write(select, texts) {
    const chosen = new Set(texts)
    for (const option of select.options)
      if (option.selected !== chosen.has(option.value)) option.selected = !option.selected
    refreshWidget(select)
  },
  _stateFor: (select, wanted) => valuesOf(select.options).filter((text) => wanted._matches(text)),
  _offers: (select, texts) => texts.every(Set.prototype.has, new Set(valuesOf(select.options))),
  _rememberOptions: rememberOptions,
  _watch: OPTIONS,
  _mayHaveFallback: true,
}
