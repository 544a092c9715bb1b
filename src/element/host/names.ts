/** Turns `maxCount` into `max-count`, and `imageURL` into `image-url`. */
export const toKebabCase = (name: string): string => name.replace(/[A-Z]([A-Z]*(?![a-z]))?/g, '-$&').toLowerCase()

/** The attributes that keys read. An acronym may also be spelled letter by letter, as in `image-u-r-l`. */
export const attributesFor = (keys: readonly string[]): string[] => [
  ...new Set(keys.flatMap((key) => [toKebabCase(key), key.replace(/[A-Z]/g, '-$&').toLowerCase()])),
]
