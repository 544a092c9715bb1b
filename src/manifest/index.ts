// A plugin for the Custom Elements Manifest analyzer. It runs in Node, and no page loads it.

import { toKebabCase } from '../element/host/names.js'
import { type DeclaredKey, type KeyDescription, keysDeclaredIn } from './keys.js'
import {
  type Compiler,
  descriptionOf,
  initializersOf,
  type SyntaxNode,
  staticOwnerOf,
  stringIn,
  unwrap,
} from './syntax.js'

interface Declaration {
  kind: string
  name: string
  description?: string
  tagName?: string
  customElement?: boolean
  attributes?: (KeyDescription & { fieldName?: string })[]
  members?: (KeyDescription & { kind: string })[]
}

interface ModuleDescription {
  path: string
  declarations: Declaration[]
  exports: { kind: string; name: string; declaration: { name?: string; module?: string } }[]
}

interface Visit {
  ts: Compiler
  node: SyntaxNode
  moduleDoc: ModuleDescription
}

/** Members that configure the library. They are no part of an element's interface. */
const SETTINGS = [
  'attributeMapping',
  'init',
  'properties',
  'localName',
  'providedContexts',
  'consumedContexts',
  'observedAttributes',
  'registry',
]

function describeKeys(
  declaration: Declaration,
  keys: DeclaredKey[],
  properties: string[],
  listed: string[] = [],
): void {
  // The analyzer has copied the listed names as they are written, and the element reads them in kebab-case.
  const attributes = (declaration.attributes = (declaration.attributes ?? []).filter(({ name }) => name !== undefined))
  for (const name of listed) {
    const known = attributes.find((other) => other.name === name)
    if (known && attributes.some((other) => other !== known && other.name === toKebabCase(name)))
      attributes.splice(attributes.indexOf(known), 1)
    else if (known) known.name = toKebabCase(name)
    else attributes.push({ name: toKebabCase(name) })
  }
  for (const { isParsed, ...key } of keys) {
    const name = toKebabCase(key.name)
    const attribute = { ...key, name, fieldName: properties.includes(key.name) ? key.name : undefined }
    // What the author wrote in an `@attr` tag wins.
    const known = attributes.find((other) => other.name === name)
    if (known) Object.assign(known, { ...attribute, ...known })
    else if (isParsed) attributes.push(attribute)
  }
  const members = (declaration.members ??= [])
  for (const name of properties) {
    const { isParsed: _, ...key } = keys.find((other) => other.name === name) ?? { name, isParsed: false }
    if (!members.some((member) => member.name === name)) members.push({ kind: 'field', ...key })
  }
}

function describeClass({ ts, node, moduleDoc }: Visit): void {
  const declaration = moduleDoc.declarations.find(({ name }) => name === (node.name?.text ?? 'default'))
  if (!declaration) return
  const valuesOf = (name: string) => initializersOf(ts, node, name)
  const namesIn = (name: string) =>
    valuesOf(name).flatMap((list) => list.elements?.flatMap((item) => stringIn(ts, item) ?? []) ?? [])
  const [list] = valuesOf('observedAttributes')
  const listed = namesIn('observedAttributes')
  // A complete list of its own keeps a class from observing its other static parsers.
  const isClosed = list?.elements?.length === listed.length
  const keys = ['attributeMapping', 'init'].flatMap((member) =>
    valuesOf(member).flatMap((literal) => {
      const isStatic = node.members?.some(
        (other) =>
          other.name?.text === member &&
          /^static\b/.test(other.getText()) &&
          other.getText().includes(literal.getText()),
      )
      return keysDeclaredIn(ts, literal, member === 'init').map((key) => ({
        ...key,
        isParsed: key.isParsed && !(isStatic && isClosed),
      }))
    }),
  )
  const properties = namesIn('properties')
  if (keys.length || properties.length || listed.length) describeKeys(declaration, keys, properties, listed)
}

/** The analyzer leaves the class behind `export default someCall()` without a name, which the schema requires. */
function nameDefaultExport({ ts, node, moduleDoc }: Visit, className: string): void {
  if (!node.parent || !ts.isExportAssignment(node.parent)) return
  moduleDoc.exports = moduleDoc.exports.filter(({ kind, name }) => kind !== 'js' || name !== 'default')
  moduleDoc.exports.push({ kind: 'js', name: 'default', declaration: { name: className, module: moduleDoc.path } })
}

function addDefinition(moduleDoc: ModuleDescription, className: string, tag: string): void {
  const declaration = moduleDoc.declarations.find(({ name }) => name === className)
  if (declaration) {
    declaration.members = declaration.members?.filter(({ name }) => !SETTINGS.includes(name))
    Object.assign(declaration, { tagName: tag, customElement: true })
  }
  moduleDoc.exports.push({
    kind: 'custom-element-definition',
    name: tag,
    declaration: { name: className, ...(declaration && { module: moduleDoc.path }) },
  })
}

/** `Name.define('tag')`, or `Name.define()` with a static `localName`. In a static block the name may be `this`. */
function describeDefine(visit: Visit, classes: Map<string, SyntaxNode>): void {
  const { ts, node, moduleDoc } = visit
  const receiver = node.expression?.expression
  const owner = receiver?.getText() === 'this' ? staticOwnerOf(ts, node) : undefined
  const className = owner ? (owner.name?.text ?? 'default') : receiver?.text
  // `customElements.define` takes the class as well.
  if (!className || (node.arguments?.length ?? 0) > 1) return
  const classNode = classes.get(className)
  const tag = stringIn(ts, node.arguments?.[0] ?? (classNode && initializersOf(ts, classNode, 'localName')[0]))
  if (!tag?.includes('-')) return
  addDefinition(moduleDoc, className, tag)
  nameDefaultExport(visit, className)
}

/** `component('tag', props, setup)`. Its class has no name in the source, so it is named after the tag. */
function describeComponent(visit: Visit): void {
  const { ts, node, moduleDoc } = visit
  const tag = stringIn(ts, node.arguments?.[0])
  if (!tag?.includes('-')) return
  const name = tag.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())
  const keys = keysDeclaredIn(ts, unwrap(ts, node.arguments?.[1]), true)
  const statement = node.parent?.initializer ? node.parent.parent?.parent : node.parent
  const declaration: Declaration = { kind: 'class', name, description: descriptionOf(statement) }
  describeKeys(
    declaration,
    keys,
    keys.map((key) => key.name),
  )
  // A constant of that name holds this very class.
  moduleDoc.declarations = [...moduleDoc.declarations.filter((other) => other.name !== name), declaration]
  addDefinition(moduleDoc, name, tag)
  nameDefaultExport(visit, name)
}

/**
 * Teaches the analyzer `define('tag')`, `component('tag', …)`, `attributeMapping`, parsers in `init`
 * and `static properties`.
 * @example
 * // custom-elements-manifest.config.mjs
 * export default { plugins: [manifestPlugin()] }
 */
export function manifestPlugin(): { name: string; analyzePhase(parameters: object): void } {
  const classes = new Map<string, SyntaxNode>()
  return {
    name: 'uielement',
    analyzePhase(parameters) {
      const visit = parameters as Visit
      const { ts, node } = visit
      if (ts.isClassDeclaration(node)) {
        classes.set(node.name?.text ?? 'default', node)
        describeClass(visit)
      } else if (ts.isCallExpression(node)) {
        if (node.expression?.name?.text === 'define') describeDefine(visit, classes)
        else if (node.expression?.text === 'component') describeComponent(visit)
      }
    },
  }
}
