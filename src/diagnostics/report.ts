/** What a message is about: an element, or just a tag. */
export type Subject = { localName?: string }

/**
 * Logs an error under the tag of `subject`, in production too. Only the tag goes into the first
 * argument, which consoles read as a format string.
 */
export function report(subject: Subject | undefined, ...details: unknown[]): void {
  console.error(`<${subject?.localName ?? 'uielement'}>`, ...details, subject ?? '')
}

/** A key as messages spell it. */
export const nameOf = (key: unknown): string => `"${typeof key === 'object' ? 'context' : String(key)}"`
