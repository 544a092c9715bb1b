/** The language of an element, by the nearest `lang` attribute, or else English. */
export function languageOf(element: Element | undefined): string {
  const marked = element?.closest('[lang]')
  const outer = (element?.getRootNode() as ShadowRoot | undefined)?.host
  if (!marked && outer instanceof Element) return languageOf(outer)
  // Never the visitor's language: the same page must read the same for everyone. Servers also write `de_CH`.
  return (marked ?? globalThis.document?.documentElement)?.getAttribute('lang')?.trim().replaceAll('_', '-') || 'en'
}

/** Whether the browser has no data for a well-formed language, so that English stands in. */
export function isLanguageMissing(language: string): boolean {
  try {
    return !Intl.NumberFormat.supportedLocalesOf(language).length
  } catch {
    return false
  }
}

/** Left to itself, `Intl` throws for a malformed language, and takes the visitor's for an unknown one. */
export function formatFor(language: string, options?: Intl.NumberFormatOptions): Intl.NumberFormat {
  try {
    return new Intl.NumberFormat([language, 'en'], options)
  } catch {
    return new Intl.NumberFormat('en', options)
  }
}
