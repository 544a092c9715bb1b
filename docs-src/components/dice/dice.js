import { defineLazy } from 'uielement'

// The class and uhtml load at the first touch. The click that caused that is not lost.
defineLazy('dice-cup', () => import('./dice-cup.js'), { when: 'interaction' })
