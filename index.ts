export { autoEffects } from './src/authoring/auto-effects.js'
export { type Component, component } from './src/authoring/component.js'
export { defineLazy, type LazyOptions } from './src/authoring/define-lazy.js'
export { type Inspection, inspect } from './src/authoring/inspect.js'
export { fromDescendants, fromEvent } from './src/authoring/producers.js'
export { bindOpen } from './src/behaviours/bind-open.js'
export { debounced } from './src/behaviours/debounced.js'
export { fromMedia } from './src/behaviours/from-media.js'
export { fromVisibility } from './src/behaviours/from-visibility.js'
export { onKey } from './src/behaviours/on-key.js'
export { type OutsideOptions, onOutside } from './src/behaviours/on-outside.js'
export { type RovingOptions, rovingFocus } from './src/behaviours/roving-focus.js'
export { fromSearchParam } from './src/behaviours/stored/from-search-param.js'
export { fromStorage, type StoredState } from './src/behaviours/stored/from-storage.js'
export { transition } from './src/behaviours/transition.js'
export { setAttribute, toggleAttribute } from './src/bindings/attribute.js'
export { toggleState } from './src/bindings/custom-state.js'
export { setProperty } from './src/bindings/property.js'
export { dangerouslySetInnerHTML, type InnerHTMLOptions } from './src/bindings/structure/inner-html.js'
export {
  type CreateElementOptions,
  createElement,
  insertTemplate,
  removeElement,
} from './src/bindings/structure/insertion.js'
export { setStyle, toggleClass } from './src/bindings/style.js'
export { setText, type TextOptions } from './src/bindings/text.js'
export { type ElementUpdater, updateElement } from './src/bindings/update-element.js'
export { show } from './src/bindings/visibility.js'
export { type ErrorContext, onError } from './src/diagnostics/on-error.js'
export {
  type Context,
  type Init,
  type Key,
  RESET,
  type Settings,
  UNSET,
  type ValueSource,
} from './src/element/host/types.js'
export type { ListenerOptions } from './src/element/selection/event-types.js'
export { on } from './src/element/selection/on.js'
export { createContext } from './src/element/sharing/context.js'
export { pass } from './src/element/sharing/pass.js'
export { type Binding, type Selection, UIElement } from './src/element/ui-element.js'
export { type BindValueOptions, bindValue } from './src/forms/bind-value.js'
export { fromDirty } from './src/forms/dirty/from-dirty.js'
export { UIFormElement } from './src/forms/element/form-element.js'
export { fromSubmit } from './src/forms/submissions/from-submit.js'
export { onSubmit } from './src/forms/submissions/on-submit.js'
export type { SubmitStatus } from './src/forms/submissions/submission.js'
export { asBoolean, asEnum, asInteger, asJSON, asNumber, asString } from './src/parsers/built-in.js'
export { createParser, type ParserOptions } from './src/parsers/create-parser.js'
export { asLocaleNumber } from './src/parsers/locale-number.js'
export type { Parser } from './src/parsers/reading.js'
export { fromRows, type RowsOptions } from './src/rows/from-rows.js'
export { type RepeatArrayOptions, type RepeatOptions, repeat } from './src/rows/repeat/repeat.js'
export type { Row } from './src/rows/repeat/row.js'
export { enqueue, whenUpdated } from './src/scheduler/enqueue.js'
export { flushUpdates } from './src/scheduler/frame.js'
export * from './src/signals/index.js'
export { createEffect as effect } from './src/signals/primitives/effect.js'
export { createState as state } from './src/signals/primitives/state.js'
export { computed } from './src/signals/primitives/task.js'
export { followSwaps } from './src/swaps/follow-swaps.js'
export { onSwap } from './src/swaps/on-swap.js'
export { resync } from './src/swaps/resync.js'
export { widget } from './src/swaps/widgets/widget.js'
