import type { Signal } from '../../signals/common/types.js'
import type { Key, Producer } from './types.js'

/** Marks a function as an `init` entry that needs its element. */
export const producer = <T>(create: (host: HTMLElement, key: Key) => Signal<T>): Producer<T> =>
  Object.assign(create, { isProducer: true } as const)
