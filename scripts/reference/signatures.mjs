// Prints a declaration for people to read.
import ts from 'typescript'

const LINE_WIDTH = 90

/** `NoInfer` only steers the compiler, and says nothing of what may be passed. */
const substituteNode = (_, node) => (node.typeName?.text === 'NoInfer' ? node.typeArguments[0] : node)
const printer = ts.createPrinter({ removeComments: true }, { substituteNode })
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
const oneLine = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/^(export |declare )+|;$/g, '')
    .replaceAll('; }', ' }')
const listOf = (nodes = []) => nodes.map((node) => oneLine(print(node)))
const linesOf = (parts) => parts.map((part) => `  ${part},\n`).join('')
const genericsOf = (node) => (node.typeParameters ? `<${listOf(node.typeParameters).join(', ')}>` : '')

/** A function as one line, or with a line for each parameter. */
function callOf(head, node, arrow = ':') {
  const inputs = listOf(node.parameters).filter((input) => !input.startsWith('this:'))
  // A destructured parameter is an object of options.
  const named = inputs.map((input) => input.replace(/^\{.*?\}(?=\??:)/, 'options'))
  const fitsHead = `${head}${genericsOf(node)}`.length < LINE_WIDTH
  const start = `${head}${fitsHead ? genericsOf(node) : `<\n${linesOf(listOf(node.typeParameters))}>`}(`
  const end = `)${node.type ? `${arrow} ${oneLine(print(node.type))}` : ''}`
  const line = start + named.join(', ') + end
  return line.length < LINE_WIDTH || !named.length ? line : `${start}\n${linesOf(named)}${end}`
}

/** The signature of one declaration, or `[]` for one that adds nothing. */
export function signatureOf(name, node, checker) {
  const isStatic = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static
  const head = `${isStatic ? 'static ' : ''}${name}${node.questionToken ? '?' : ''}`
  const bases = listOf(node.heritageClauses)
    .join('')
    .replace(/\bBase$/, 'HTMLElement')
  const heading = `${name}${genericsOf(node)} ${bases.trim()}`
  if (ts.isClassDeclaration(node)) return `class ${heading}`.trim()
  if (ts.isInterfaceDeclaration(node)) return `interface ${heading}`.trim()
  if (ts.isTypeAliasDeclaration(node)) {
    // A method that is picked out of an object stands for its function type.
    const call = ts.isIndexedAccessTypeNode(node.type) && checker.getTypeAtLocation(node).getCallSignatures()[0]
    const start = `type ${name}${genericsOf(node)} = `
    const line = start + oneLine(print(node.type))
    const parts = listOf(node.type.types ?? [node.type]).join(ts.isUnionTypeNode(node.type) ? ' |\n  ' : ' &\n  ')
    return call
      ? callOf(start, call.declaration, ' =>')
      : line.length < LINE_WIDTH
        ? line
        : `${start.trim()}\n  ${parts}`
  }
  if (ts.isGetAccessor(node)) return `${head}: ${oneLine(print(node.type))}`
  if (ts.isSetAccessor(node)) return []
  if (ts.isFunctionLike(node)) return callOf(head, node)
  if (ts.isVariableDeclaration(node) && node.type && ts.isFunctionTypeNode(node.type)) return callOf(head, node.type)
  return ts.isVariableDeclaration(node) ? `const ${oneLine(print(node))}` : oneLine(print(node))
}
