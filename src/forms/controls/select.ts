import { type Adapter, resetCopyOf } from './adapter.js'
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
  _readDefault: (select) => readChoice(resetCopyOf(select)),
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
