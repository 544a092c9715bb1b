// Development only: every call is behind `DEVELOPMENT`, so production builds hold none of this file.

import type { Subject } from './report.js'

/** The remedy for each warning code. */
const REMEDIES = {
  'no-match': 'Check the selector. If the element arrives later or is optional, use all().',
  'uncalled-parser': 'Call the factory, as in asInteger().',
  'hidden-accessor': 'Remove the class field, or write it with `declare`. Put the starting value in `init`.',
  'method-attribute': 'Rename the attribute: frameworks assign it as a property, which replaces the method.',
  'two-copies': 'Load one copy. Signals of one copy are plain objects to the other.',
  'foreign-signal': 'Load one copy of the library, or wrap the signal in a sensor of this copy.',
  'misspelt-key': 'Correct the spelling. If both keys are meant, declare the new one in `init`, with null if need be.',
  'value-as-source': 'Pass a key, a signal or a function, as in () => value.',
  'changed-in-place': 'Set a new one, as in [...items, item].',
  'hidden-attribute': 'Put the default in `init`, which yields to the attribute.',
  'overwritten-control': "Make the `init` value blank ('', [] or false) to start from what the server filled in.",
  'differing-controls': 'Give each control its own key, or render the same value in all of them.',
  'unreadable-control': 'The form submits it as it is. Give the key a parser that reads it, or render the plain value.',
  'boolean-attribute': 'Render "false", or leave the attribute out.',
  'unreadable-write': 'Say how the value is written, with createParser({ parse, format }).',
  'grouped-integer': 'Use asLocaleNumber(), or render the number without grouping.',
  'missing-locale': 'Render plain numbers, or give the element the lang of a language that writes them alike.',
  'changed-item': 'Put a new object into the array, as in { ...item, done: true }.',
  'removed-row': 'Start the array with fromRows(), which follows the rows that the server adds.',
  'own-list': "Start the array with fromRows(), which takes the server's rows after a submission.",
  'joined-number': "Give the key a parser: 'integer' to count, or 'string' to join.",
  'overwritten-text': 'Bind the key itself, as in setText(key, { format }), or send its value as an attribute.',
  'returned-listener': 'To make a listener for each target, declare both parameters: (target, index) => listener.',
  'async-memo': 'Use createTask() or computed().',
  'old-spelling': 'That is an older spelling, which does nothing.',
  'unknown-key': "Use the name that KeyboardEvent.key has, such as 'Escape' or 'ArrowUp'.",
  'unreadable-storage': 'It is left there until the state is set.',
  'positional-options': 'Pass an object, as in { value: 0 } or { equals }.',
  'index-as-key': 'Pass String(id) to remove by id, or list.keyAt(index) to remove by position.',
  'detached-method': 'Wrap the call, as in () => signal.get().',
  'unheard-write': 'Call resync(root) after a morph that followSwaps() cannot hear.',
  'endless-widget': 'Return a function that ends it, as in () => picker.destroy(). Otherwise it starts twice.',
  'unfollowed-swap': 'Call followSwaps() once, when the page starts.',
}

const given = /* @__PURE__ */ new Set<string>()

/** Warns once for each tag and message. A signal has no tag. */
export function warn(subject: Subject | undefined, code: keyof typeof REMEDIES, problem: string): void {
  const message = `[uielement:${code}] ${subject ? `<${subject.localName}> ` : ''}${problem}. ${REMEDIES[code]}`
  if (!given.has(message)) console.warn(message)
  given.add(message)
}

/** Logs what an element with a `debug` attribute does. */
export function trace(host: Subject & { hasAttribute(name: string): boolean }, ...details: unknown[]): void {
  if (host.hasAttribute('debug')) console.debug(`<${host.localName}>`, ...details)
}
