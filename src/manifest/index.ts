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
  variableOf,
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

function describeClass(ts: Compiler, node: SyntaxNode, declaration: Declaration): void {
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

const classNameFor = (tag: string) => tag.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase())

/** Declares a class that the analyzer does not know, or takes for a constant of that name. */
function declareClass(moduleDoc: ModuleDescription, name: string, statement: SyntaxNode | undefined): Declaration {
  const declaration: Declaration = { kind: 'class', name, description: descriptionOf(statement) }
  moduleDoc.declarations = [...moduleDoc.declarations.filter((other) => other.name !== name), declaration]
  return declaration
}

/** The analyzer passes over a class expression. It is named after its variable, or else itself or its tag. */
function describeClassExpression({ ts, node, moduleDoc }: Visit, classNode: SyntaxNode, tag: string): string {
  // `define` returns the class, so the variable may hold the call.
  const variable = variableOf(ts, classNode) ?? variableOf(ts, node)
  const name = variable?.name?.text ?? classNode.name?.text ?? classNameFor(tag)
  // A statement that starts with a parenthesis leaves its comment to that.
  const commented = [variable?.parent?.parent, node.parent, classNode.parent].find(descriptionOf)
  describeClass(ts, classNode, declareClass(moduleDoc, name, commented))
  return name
}

/**
 * `Name.define('tag')`, or `Name.define()` with a static `localName`. The class may stand in the place of its name, and
 * in a static block so may `this`.
 */
function describeDefine(visit: Visit, classes: Map<string, SyntaxNode>): void {
  const { ts, node, moduleDoc } = visit
  const receiver = unwrap(ts, node.expression?.expression)
  // `customElements.define` takes the class as well.
  if (!receiver || (node.arguments?.length ?? 0) > 1) return
  const owner = receiver.getText() === 'this' ? staticOwnerOf(ts, node) : undefined
  const classNode = owner ?? (ts.isClassExpression(receiver) ? receiver : classes.get(receiver.text ?? ''))
  const tag = stringIn(ts, node.arguments?.[0] ?? (classNode && initializersOf(ts, classNode, 'localName')[0]))
  if (!tag?.includes('-')) return
  const declaredName = owner ? (owner.name?.text ?? 'default') : receiver.text
  const className =
    classNode && ts.isClassExpression(classNode) ? describeClassExpression(visit, classNode, tag) : declaredName
  if (!className) return
  addDefinition(moduleDoc, className, tag)
  nameDefaultExport(visit, className)
}

/** `component('tag', props, setup)`. Its class has no name in the source, so it is named after the tag. */
function describeComponent(visit: Visit): void {
  const { ts, node, moduleDoc } = visit
  const tag = stringIn(ts, node.arguments?.[0])
  if (!tag?.includes('-')) return
  const name = classNameFor(tag)
  const keys = keysDeclaredIn(ts, unwrap(ts, node.arguments?.[1]), true)
  const statement = node.parent?.initializer ? node.parent.parent?.parent : node.parent
  describeKeys(
    declareClass(moduleDoc, name, statement),
    keys,
    keys.map((key) => key.name),
  )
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
      const { ts, node, moduleDoc } = visit
      if (ts.isClassDeclaration(node)) {
        const className = node.name?.text ?? 'default'
        const declaration = moduleDoc.declarations.find(({ name }) => name === className)
        classes.set(className, node)
        if (declaration) describeClass(ts, node, declaration)
      } else if (ts.isClassExpression(node)) {
        const className = variableOf(ts, node)?.name?.text
        if (className) classes.set(className, node)
      } else if (ts.isCallExpression(node)) {
        if (node.expression?.name?.text === 'define') describeDefine(visit, classes)
        else if (node.expression?.text === 'component') describeComponent(visit)
      }
    },
  }
}
