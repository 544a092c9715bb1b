/** `Text` with a dot in the place of each part between `Open` and `Close`. */
type Strip<
  Text extends string,
  Open extends string,
  Close extends string,
> = Text extends `${infer Head}${Open}${string}${Close}${infer Rest}` ? Strip<`${Head}.${Rest}`, Open, Close> : Text

/** `Text` without spaces at its ends. */
type Trim<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text

/** What follows the last `Mark`, or else all of `Text`. */
type After<Text extends string, Mark extends string> = Text extends `${string}${Mark}${infer Rest}`
  ? After<Rest, Mark>
  : Text

/** What precedes the first `Mark`, or else all of `Text`. */
type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text

/** The part of a selector after its last combinator. */
type LastCompound<Text extends string> = After<After<After<After<Trim<Text>, ' '>, '>'>, '+'>, '~'>

/** The element of that tag name, or else `HTMLElement`. */
type ByTag<Tag extends string> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement

/** The last tag name of each selector in a list that has no brackets. */
type TagsOf<List extends string> = List extends `${infer First},${infer Rest}`
  ? TagsOf<First> | TagsOf<Rest>
  : Before<Before<Before<LastCompound<List>, '.'>, '#'>, ':'>

/** The last tag name of each selector in a list. */
type TagsIn<Selector extends string> = TagsOf<Strip<Strip<Selector, '[', ']'>, '(', ')'>>

/** The element that a selector finds, judged by its last tag name. Without one it is `HTMLElement`. */
export type ElementOf<Selector extends string> = ByTag<TagsIn<Selector>>

/** What an element of unknown kind may have. A property that differs from one kind to the next is `unknown`. */
export type MaybeControl = {
  [Name in 'disabled' | 'checked' | 'required' | 'readOnly' | 'indeterminate']?: boolean
} & {
  [Name in 'value' | 'name' | 'selected' | 'open' | 'placeholder' | 'min' | 'max' | 'step' | 'href' | 'src']?: unknown
}

/** What bindings may take a match to be, beyond its type: perhaps a control, unless the selector has a known tag. */
export type FitsOf<Selector extends string> = [TagsIn<Selector>] extends [
  keyof HTMLElementTagNameMap | keyof SVGElementTagNameMap,
]
  ? {}
  : MaybeControl
