// A plugin for the Custom Elements Manifest analyzer. It runs in Node, and no page loads it.

import { toKebabCase } from '../element/host/names.js'
import { type DeclaredKey, type KeyDescription, keysDeclaredIn } from './keys.js'
import { type Compiler, descriptionOf, initializerOf, type SyntaxNode, stringIn, unwrap } from './syntax.js'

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
  exports: object[]
}

interface Visit {
  ts: Compiler
  node: SyntaxNode
  moduleDoc: ModuleDescription
}

/** Members that configure the library. They are no part of an element's interface. */
const SETTINGS = ['attributeMapping', 'init', 'properties', 'localName', 'providedContexts', 'consumedContexts']

function describeKeys(declaration: Declaration, keys: DeclaredKey[], properties: string[]): void {
  const attributes = (declaration.attributes ??= [])
  for (const { isParsed, ...key } of keys) {
    if (!isParsed) continue
    const name = toKebabCase(key.name)
    const attribute = { ...key, name, fieldName: properties.includes(key.name) ? key.name : undefined }
    // What the author wrote in an `@attr` tag wins.
    const known = attributes.find((other) => other.name === name)
    if (known) Object.assign(known, { ...attribute, ...known })
    else attributes.push(attribute)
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
  const keys = [
    ...keysDeclaredIn(ts, initializerOf(ts, node, 'attributeMapping'), false),
    ...keysDeclaredIn(ts, initializerOf(ts, node, 'init'), true),
  ]
  const properties = initializerOf(ts, node, 'properties')?.elements?.flatMap((name) => stringIn(ts, name) ?? []) ?? []
  if (keys.length || properties.length) describeKeys(declaration, keys, properties)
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

/** `Name.define('tag')`, or `Name.define()` with a static `localName`. */
function describeDefine({ ts, node, moduleDoc }: Visit, classes: Map<string, SyntaxNode>): void {
  const className = node.expression?.expression?.text
  // `customElements.define` takes the class as well.
  if (!className || (node.arguments?.length ?? 0) > 1) return
  const classNode = classes.get(className)
  const tag = stringIn(ts, node.arguments?.[0] ?? (classNode && initializerOf(ts, classNode, 'localName')))
  if (tag?.includes('-')) addDefinition(moduleDoc, className, tag)
}

/** `component('tag', props, setup)`. Its class has no name in the source, so it is named after the tag. */
function describeComponent({ ts, node, moduleDoc }: Visit): void {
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
