// What the methods of an element take and give for its `State`.

import type { AnyName, Context, PlainInit, Settable } from './types.js'

/** A key of `State`, or any context key. */
export type KeyOf<State> = (keyof State & (string | symbol)) | Context<unknown>

/** What `get` gives for the key `Name`. */
export type ValueOf<State, Name> = Name extends Context<infer T> ? T | undefined : State[Name & keyof State]

/** The keys that a binding's source is checked against. */
export type NamesOf<State> = (State extends unknown ? { names: keyof State & AnyName } : never)['names']

// TypeScript cannot tell what fits a type that depends on a generic `State`, as in a base class. For a
// property of a conditional type it goes by what is known of `State`, which is the base's own keys.

/** What `set` takes for the key `Name`. */
export type WrittenTo<State, Name> = (State extends unknown
  ? { value: Settable<Name extends Context<infer T> ? T : State[Name & keyof State]> }
  : never)['value']

/** What `init` takes. */
export type StartValues<State> = (State extends unknown ? { entries: PlainInit<State> } : never)['entries']

/** The entries of `State`. Unlike an interface this fits `AnyState`, so that every element still is a `UIElement`. */
export type Fields<State> = { [Name in keyof State]: State[Name] }
