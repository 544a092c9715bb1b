import { type Binding, bindValue, createList, repeat, setProperty, setStyle, setText, UIElement } from 'uielement'
import { is } from './same.js'

class FancyItem extends UIElement<{ price: number }> {}

declare global {
  interface HTMLElementTagNameMap {
    'fancy-item': FancyItem
  }
}

declare const host: UIElement<{ busy: boolean }>

is<HTMLInputElement[]>()(host.first('input.qty').targets)
is<HTMLAnchorElement[]>()(host.all('nav > ul a[href^="http"]:not(.x, .y)').targets)
is<(HTMLButtonElement | HTMLSelectElement)[]>()(host.all('button, select').targets)
is<SVGCircleElement[]>()(host.all('svg circle').targets)
is<FancyItem[]>()(host.all('fancy-item').targets)
is<HTMLElement[]>()(host.all('.count').targets)
is<HTMLVideoElement[]>()(host.first<HTMLVideoElement>('.player').targets)

host.first('button').sync(setProperty('disabled'), setProperty('disabled', 'busy'))
host.first('button').sync(setProperty('disabled', () => host.get('busy')))
host.first('input').sync(bindValue('busy'))
host.all('input').sync(
  setText((input, index) => {
    is<HTMLInputElement>()(input)
    is<number>()(index)
    return input.value
  }),
  setStyle('--width', (input) => input.size),
)
// @ts-expect-error: a div has no such property
host.first('div').sync(setProperty('disabled'))
// @ts-expect-error: the property is a boolean
host.first('button').sync(setProperty('disabled', () => 'yes'))
// @ts-expect-error: no form control
host.first('div').sync(bindValue('busy'))

const select: Binding<HTMLInputElement> = (_, input) => input.select()
host.first('input').sync(select)
// @ts-expect-error: the binding is for inputs
host.first('button').sync(select)

host.first('ul').sync(
  repeat(createList([{ id: 'a' }]), {
    template: 'template',
    bind(row, item, key) {
      is<HTMLInputElement[]>()(row.first('input').targets)
      is<{ id: string }>()(item.get())
      is<string>()(key)
      item.set({ id: 'b' })
    },
  }),
)
