/** What a message is about: an element, or just a tag. */
export type Subject = { localName?: string }

/** Takes a problem, which is a sentence or what was thrown, and the target or the cause that goes with it. */
export type Reporter = (subject: Subject | undefined, problem: unknown, detail?: unknown) => void

/** Only the tag goes into the first argument, which consoles read as a format string. */
export const logError: Reporter = (subject, problem, detail) =>
  console.error(`<${subject?.localName ?? 'uielement'}>`, problem, detail ?? '', subject ?? '')

/** Reports an error under the tag of `subject`, in production too. */
export let report = logError

/** Lets `onError` stand in for the console, without costing those who do not import it. */
export function setReporter(reporter: Reporter): void {
  report = reporter
}

/** A key as messages spell it. */
export const nameOf = (key: unknown): string => `"${typeof key === 'object' ? 'context' : String(key)}"`
