import {
  asBoolean,
  asEnum,
  asInteger,
  type Component,
  component,
  defineLazy,
  fromDescendants,
  fromEvent,
  on,
  setProperty,
  setText,
  UIFormElement,
} from 'uielement'
import { is } from './same.js'

const Stepper = component(
  'number-stepper',
  {
    count: asInteger(),
    open: asBoolean,
    size: asEnum(['small', 'large']),
    label: 'Steps',
    total: fromDescendants('input', (sum, input) => sum + input.valueAsNumber, 0),
    key: fromEvent('input', 'keydown', ({ event }) => event.key, ''),
  },
  (element, { first, all }) => {
    is<number>()(element.count)
    is<boolean>()(element.open)
    is<'small' | 'large'>()(element.size)
    is<string>()(element.label)
    is<number>()(element.total)
    is<string>()(element.get('key'))
    // @ts-expect-error: the wrong type
    element.count = '1'
    // @ts-expect-error: no such property
    element.missing
    // @ts-expect-error: a span has no such property
    first('span', setProperty('disabled'))
    return [
      all(
        'button',
        on('click', () => element.count++),
        setProperty('disabled', () => element.open),
      ),
      setText('label'),
    ]
  },
)
export const stepper: Component<{ count: number }>['count'] = new Stepper().count

class Rating extends UIFormElement<{ value: number }> {}
is<number>()(new Rating().value)
is<boolean>()(new Rating().get('disabled'))
// @ts-expect-error: the wrong type
new Rating().set('value', 'five')

// @ts-expect-error: no such trigger
defineLazy('map-view', async () => ({}), { when: 'hover' })
