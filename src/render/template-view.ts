// Keeps one uhtml template instance (a "hole") up to date. This file alone knows uhtml's insides,
// which is why the peer range is one minor version. uhtml's own `render` cannot serve: after an
// update it remembers the wrong hole, and fails on the next.
import { html, render, Hole as UhtmlHole } from 'uhtml'

/** The kind of part that stands among child nodes and holds one value. */
const CHILD_PART = 8

type Part = [kind: number, write: (node: Node, value: unknown) => void, value: unknown, node: Node]
type Template = [fragment: unknown, parts: unknown, keyedHoles: object | null]

interface Hole {
  t: Template
  /** The values, which become parts once the hole has nodes. */
  v: unknown[]
  n: Node | null
  /** The position of the `key` value, or -1. */
  k: number
  valueOf(direct: boolean): Node
  update(next: Hole): Node
}

const isHole = (value: unknown): value is Hole => value instanceof UhtmlHole

/** uhtml's update, which by itself fails when a part changes its kind, as in `${open ? html`…` : null}`. */
function update(this: Hole, next: Hole): Node {
  const parts = this.v as Part[]
  const arriving: [Part, Hole][] = []
  if (this.k < 0 || parts[this.k]?.[2] === next.v[this.k])
    parts.forEach((part, index) => {
      const value = next.v[index]
      const old = part[2]
      if (part[0] !== CHILD_PART || (isHole(old) ? isHole(value) && value.t === old.t : !isHole(value))) return
      // uhtml then takes the part for a plain value: a changed one, or an unchanged one if a hole is to come.
      part[2] = Symbol()
      if (!isHole(value)) return
      arriving.push([part, value])
      next.v[index] = part[2]
    })
  const node = (UhtmlHole.prototype as unknown as Hole).update.call(this, next)
  for (const [part, hole] of arriving) {
    part[1](part[3], hole.valueOf(false))
    part[2] = hole
  }
  return node
}

/** Calls `callback` while `html` gives holes. Outside uhtml's `render` it may give finished nodes. */
export function withHoles(callback: () => unknown): unknown {
  render(document.createDocumentFragment(), () => html``)
  return callback()
}

/** The children of one container, as the result of a template. */
export class TemplateView {
  _container: Element
  _hole: Hole | undefined
  /** uhtml finds keyed nodes by template, so two elements would take each other's. Each view has its own copies. */
  _templates = new WeakMap<Template, Template>()

  constructor(container: Element) {
    this._container = container
  }

  _prepare(value: unknown): void {
    if (Array.isArray(value)) for (const item of value) isHole(item) && this._prepare(item)
    if (!isHole(value) || value.n) return
    const [fragment, parts, keyedHoles] = value.t
    if (keyedHoles && !this._templates.has(value.t))
      this._templates.set(value.t, [fragment, parts, new (keyedHoles.constructor as new () => object)()])
    value.t = this._templates.get(value.t) ?? value.t
    value.update = update
    for (const inner of value.v) this._prepare(inner)
  }

  /** Shows a hole, a node, a text, or nothing. */
  _show(result: unknown): void {
    const current = this._hole
    if (result === current && current) return
    this._prepare(result)
    if (!isHole(result)) {
      this._container.replaceChildren(result instanceof Node ? result : `${result ?? ''}`)
      this._hole = undefined
    } else if (current?.t === result.t && (current.k < 0 || (current.v[current.k] as Part)[2] === result.v[current.k]))
      current.update(result)
    else {
      // A hole that was shown before has its nodes already.
      this._container.replaceChildren((result.n?.valueOf() as Node | undefined) ?? result.valueOf(false))
      this._hole = result
    }
  }
}
