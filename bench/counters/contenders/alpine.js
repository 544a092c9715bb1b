import Alpine from 'alpinejs'

/** One counter. */
export const markup = (count) =>
  `<div x-data="counter(${count})"><button @click="increment">+</button><span x-text="count">${count}</span></div>`

Alpine.data('counter', (count) => ({
  count,
  increment() {
    this.count++
  },
}))

/** Enhances the page. */
export const start = () => Alpine.start()

/** What `write` takes for an element. Looked up outside the timed phases. */
export const stateOf = (element) => Alpine.$data(element)

/** Sets one counter. */
export function write(data, value) {
  data.count = value
}
