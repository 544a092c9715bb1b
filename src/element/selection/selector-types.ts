type Strip<
  Text extends string,
  Open extends string,
  Close extends string,
> = Text extends `${infer Before}${Open}${string}${Close}${infer After}`
  ? Strip<`${Before}.${After}`, Open, Close>
  : Text

type Trim<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text

type After<Text extends string, Mark extends string> = Text extends `${string}${Mark}${infer Rest}`
  ? After<Rest, Mark>
  : Text

type Before<Text extends string, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text

type LastCompound<Text extends string> = After<After<After<After<Trim<Text>, ' '>, '>'>, '+'>, '~'>

type ByTag<Tag extends string> = Tag extends keyof HTMLElementTagNameMap
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : HTMLElement

type TagsOf<List extends string> = List extends `${infer First},${infer Rest}`
  ? TagsOf<First> | TagsOf<Rest>
  : Before<Before<Before<LastCompound<List>, '.'>, '#'>, ':'>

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
