import { asInteger, autoEffects, component, fromEvent } from 'uielement'

/** A function component whose markup names its own bindings. */
component(
  'character-count',
  {
    /** How many characters fit. */
    limit: asInteger(100),
    length: fromEvent('textarea', 'input', ({ source }) => source.value.length, 0),
  },
  (host) => {
    host.set('left', () => host.limit - host.length)
    host.set('over', () => host.get('left') < 0)
    autoEffects(host)
  },
)
