import { defineLazy } from 'uielement'

// The class and uhtml load when the element scrolls into view.
defineLazy('dice-cup', () => import('./dice-cup.js'), { when: 'visible' })
