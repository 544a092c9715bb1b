/** Who wrote a key last, weakest first. */
export const enum Author {
  None,
  /** Its parser, for an absent text. */
  Default,
  /** An `init` value of `''`, `[]` or `false`, which only declares the type. */
  Blank,
  /** The server, in the place of a binding. */
  Content,
  Init,
  Attribute,
  Context,
  Set,
  Derived,
  Passed,
}

/** For each kind of writer, the strongest author that it writes over. */
export const enum Reach {
  Default = Author.None,
  Blank = Author.Default,
  Content = Author.Blank,
  FreshContent = Author.Content,
  Init = Author.Content,
  FirstAttribute = Author.Context,
  Attribute = Author.Set,
  Context = Author.Set,
}

/** What a key's bindings show, until the key is next written. */
export const enum Display {
  Value,
  /** The value, but not in place of the content that it was read from, which keeps its format that way. */
  ReadFrom,
  /** The value only where the server rendered nothing. It stands in for a text that gave none. */
  Fallback,
  /** The server's content, even where the client has written. */
  Reset,
}

/** What authorship keeps for a key. */
export interface Authored {
  _author: Author
  _display: Display
  /** The content that the value was read from. */
  _readFrom: unknown
}

/** Whether a writer with that reach may write the key. */
export const mayWrite = (key: Authored, reach: Reach): boolean => key._author <= (reach as number)

/** Whether a binding's content counts as empty. */
export const isBlank = (content: unknown): boolean => (typeof content === 'string' ? !content.trim() : content == null)

/** Whether a starting value says no more than its type. */
export const isBlankValue = (value: unknown): boolean =>
  value === '' || value === false || (Array.isArray(value) && !value.length)

/** Whether server content that is still on the page stays there. */
export const keepsContent = (key: Authored, content: unknown): boolean =>
  key._display === Display.Fallback ? !isBlank(content) : key._readFrom === content

/** The key that a binding is writing to the DOM. If that reflects it to an attribute, the attribute is not its author. */
export let shownKey: Authored | undefined

/** Runs `write`, which shows `key` on its own host. */
export function showKey(key: Authored | undefined, write: () => void): void {
  const outer = shownKey
  shownKey = key
  try {
    write()
  } finally {
    shownKey = outer
  }
}
