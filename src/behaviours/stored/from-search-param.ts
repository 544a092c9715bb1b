import { asString } from '../../parsers/built-in.js'
import { type Formatting, Outcome, type Parser, tryParser } from '../../parsers/reading.js'
import type { State } from '../../signals/common/types.js'
import { requireFunction, requireValue } from '../../signals/common/validate.js'
import { checkReceiver } from '../../signals/graph/nodes.js'
import { followAddress, readParameter, writeParameter } from './address.js'
import { TextState } from './text-state.js'

/** For each name, how often it was set to the fallback. The address cannot tell that from never having been set. */
const emptyings = /* @__PURE__ */ new Map<string, number>()

/** The parser's host, from which it may take the language. */
const pageElement = () => globalThis.document?.documentElement

class SearchParamState<T extends {}> extends TextState<T> {
  _parser: Parser<T> & Formatting
  _knownEmptyings: number | undefined

  constructor(name: string, parser: Parser<T>, fallback: T) {
    super(name, fallback)
    this._parser = parser
    this._knownEmptyings = emptyings.get(name)
  }

  _readText(): string | null {
    const count = emptyings.get(this._name)
    // What the user has emptied stays so, also in other states of that name that have the server's content.
    if (count !== this._knownEmptyings && this._served !== undefined) {
      this._served = undefined
      if (!this._isFromText) this._value = this._fallback
    }
    this._knownEmptyings = count
    return readParameter(this._name)
  }

  _parse(text: string): T | undefined {
    const { _value: value, _outcome: outcome } = tryParser(pageElement(), this._parser, text)
    if (outcome !== Outcome.Fault && value != null && !Number.isNaN(value)) return value as T
  }

  _format(value: T): string {
    return this._parser._format?.(value, pageElement()) ?? String(value)
  }

  override set(value: T): void {
    if (DEVELOPMENT) checkReceiver(this, 'set')
    const written = this._format(requireValue(value))
    const text = written === this._format(this._fallback) ? null : written
    if (text === null) emptyings.set(this._name, (emptyings.get(this._name) ?? 0) + 1)
    writeParameter(this._name, text)
    this._keep(value, text)
  }
}

/**
 * A state that is kept in a parameter of the address, with `replaceState`. It follows back, forward, htmx and Turbo, and
 * other states of that name. The parser's fallback is left out of the address, and stands for an absent or unreadable
 * text. A blank one yields to the server's content.
 * @param parser Reads the text, and writes it if it comes from `createParser` or `asJSON`. The default is `asString()`.
 * @throws `TypeError` if the name is empty, or the parser has no fallback.
 * @example
 * init = { query: fromSearchParam('q'), page: fromSearchParam('page', asInteger(1)) }
 */
export function fromSearchParam(name: string): State<string>
export function fromSearchParam<T extends {}>(name: string, parser: Parser<T>): State<T>
export function fromSearchParam(name: string, parser: Parser<{}> = asString()): State<{}> {
  if (typeof name !== 'string' || !name) throw new TypeError('fromSearchParam needs a name')
  const fallback = tryParser(pageElement(), requireFunction(parser, 'parser'), null)._value
  if (fallback == null || typeof fallback === 'function')
    throw new TypeError(`fromSearchParam needs a parser with a fallback for "${name}", such as asInteger(1)`)
  followAddress()
  return new SearchParamState(name, parser, fallback)
}
