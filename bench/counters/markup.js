/** One counter, for the contenders that need no marks of their own in it. */
export const markup = (count) => `<x-counter count="${count}"><button>+</button><span>${count}</span></x-counter>`
