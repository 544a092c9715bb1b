// The keys that a form sends, as a submission keeps them.

import { controlsOf } from '../dom/nodes.js'
import { CORE, type WithCore } from '../element/host/core.js'
import { Author, authorOf, mayWrite, recordAuthor, restoreAuthor, Writer } from '../element/state/authorship.js'
import { Display, isWritable, type KeyNode, owningKeyOf, peekKey } from '../element/state/key-node.js'
import { keyOf } from '../element/state/keys.js'
import { Cause } from './field/changes.js'
import { membersOf } from './field/form-members.js'
import { type FormReader, isSent, type Sent } from './submissions/sent.js'

/** A key that the client has set. A token tells whether it has since, as comparing values cannot. */
class SentKey implements Sent {
  _key: KeyNode
  _token: object
  _clientAuthor: Author
  _value: unknown

  constructor(key: KeyNode) {
    const author = authorOf(key)
    this._key = key
    this._token = key._sentToken ??= {}
    this._clientAuthor = author === Author.Submitted ? Author.Set : author
    this._value = peekKey(key)
  }

  _isUntouched(): boolean {
    const key = this._key
    // A signal behind the key may be set without the key's knowledge.
    return key._sentToken === this._token && (mayWrite(key, Writer.FreshContent) || peekKey(key) === this._value)
  }

  _handBack(): void {
    const key = this._key
    if (this._isUntouched() && !mayWrite(key, Writer.LateContent)) recordAuthor(key, Author.Submitted, peekKey(key))
  }

  _takeBack(keepsAnswer: boolean): void {
    const key = this._key
    const hasAnswer = mayWrite(key, Writer.LateContent)
    if (!this._isUntouched() || (hasAnswer && !keepsAnswer)) return
    restoreAuthor(key, this._clientAuthor)
    this._value = peekKey(key)
    // The server's later content is no spelling of this value.
    if (hasAnswer) key._display = Display.Value
  }
}

/** Reads the keys of a form's bound controls and form elements. */
export const readSentKeys: FormReader = (form, isGuess) => {
  const members = membersOf(form)
  // First, so that what a script has left there is not taken for later typing.
  for (const member of members) member._requestReconcile(Cause.Event)
  for (const field of new Set(members.map((member) => member._field))) field._settle(false)
  const keys = members.flatMap((member) => (isGuess || isSent(member._target) ? member._field._source : []))
  for (const control of controlsOf(form) as HTMLElement[])
    if ((control as WithCore)[CORE] && 'formResetCallback' in control && (isGuess || isSent(control)))
      keys.push(owningKeyOf(keyOf(control, 'value')))
  // A guess leaves out what the server may replace already, so that undoing it changes nothing.
  const yieldsTo = isGuess ? Writer.FreshContent : Writer.LateContent
  const isClients = (key: KeyNode) => isWritable(key) && !mayWrite(key, yieldsTo) && mayWrite(key, Writer.Clearing)
  return [...new Set(keys)].filter(isClients).map((key) => new SentKey(key))
}
