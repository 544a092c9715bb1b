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

type OfList<List extends string> = List extends `${infer First},${infer Rest}`
  ? OfList<First> | OfList<Rest>
  : ByTag<Before<Before<Before<LastCompound<List>, '.'>, '#'>, ':'>>

/** The element that a selector finds, judged by its last tag name. Without one it is `HTMLElement`. */
export type ElementOf<Selector extends string> = OfList<Strip<Strip<Selector, '[', ']'>, '(', ')'>>
