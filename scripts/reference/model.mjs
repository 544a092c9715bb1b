// Reads the exports from the built declarations, which are what a user's editor sees.
import { join, relative } from 'node:path'
import ts from 'typescript'

const ENTRIES = {
  uielement: 'index.d.ts',
  'uielement/render': 'src/render/index.d.ts',
  'uielement/manifest': 'src/manifest/index.d.ts',
}
const LINE_WIDTH = 90

const printer = ts.createPrinter({ removeComments: true })
const print = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
const oneLine = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/^(export |declare )+|;$/g, '')
    .replaceAll('; }', ' }')
const listOf = (nodes = []) => nodes.map((node) => oneLine(print(node)))
const genericsOf = (node) => (node.typeParameters ? `<${listOf(node.typeParameters).join(', ')}>` : '')

/** A function as one line, or with a line for each parameter. */
function callOf(head, node, arrow = ':') {
  const inputs = listOf(node.parameters).filter((input) => !input.startsWith('this:'))
  // A destructured parameter is an object of options.
  const named = inputs.map((input) => input.replace(/^\{.*?\}(?=\??:)/, 'options'))
  const [start, end] = [`${head}${genericsOf(node)}(`, `)${node.type ? `${arrow} ${oneLine(print(node.type))}` : ''}`]
  const line = start + named.join(', ') + end
  return line.length < LINE_WIDTH || !named.length
    ? line
    : `${start}\n${named.map((input) => `  ${input},\n`).join('')}${end}`
}

function signatureOf(name, node, checker) {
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

function describe(name, symbol, declarations, checker) {
  const tags = (wanted) =>
    symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === wanted)
      .map((tag) => ts.displayPartsToString(tag.text))
  return {
    name,
    signature: declarations.flatMap((node) => signatureOf(name, node, checker)).join('\n'),
    summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    parameters: tags('param').map((text) => /^(\S+)\s+(.*)/s.exec(text).slice(1)),
    returns: tags('returns'),
    errors: tags('throws'),
    examples: tags('example'),
  }
}

/** The public members that the package declares. A class leaves out those that it has from an exported base. */
function membersOf(symbol, checker, isOwn) {
  if (!(symbol.flags & ts.SymbolFlags.Type)) return []
  // An error has nothing but its name, and a component is a `UIElement`.
  if (/Error$|^Component$/.test(symbol.name)) return []
  const isClass = !!(symbol.flags & ts.SymbolFlags.Class)
  const types = [...(isClass ? [checker.getTypeOfSymbol(symbol)] : []), checker.getDeclaredTypeOfSymbol(symbol)]
  return (
    types
      // A union's signature shows its cases better than a list of members could.
      .flatMap((type) => (type.isUnion() ? [] : checker.getPropertiesOfType(type)))
      .flatMap((member) => {
        const declarations = (member.declarations ?? []).filter((node) =>
          isClass ? node.parent === symbol.valueDeclaration : isOwn(node),
        )
        const name = checker.symbolToString(member)
        return declarations.length && !/^(_|\[[A-Z]+\])/.test(name) ? describe(name, member, declarations, checker) : []
      })
  )
}

/** Every export of the package that is built in `root`, as plain data. */
export function readExports(root) {
  const folder = join(root, 'dist/types')
  const pathOf = (node) => relative(folder, node.getSourceFile().fileName).replaceAll('\\', '/')
  const isOwn = (node) => !pathOf(node).startsWith('..')
  const files = Object.values(ENTRIES).map((path) => join(folder, path))
  const program = ts.createProgram(files, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  })
  const checker = program.getTypeChecker()
  return Object.keys(ENTRIES).flatMap((entry, index) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index]))).map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      return {
        ...describe(exported.name, symbol, symbol.declarations, checker),
        entry,
        path: pathOf(symbol.declarations[0]).replace(/^src\/|\.d\.ts$/g, ''),
        isType: !(symbol.flags & ts.SymbolFlags.Value),
        members: membersOf(symbol, checker, isOwn),
      }
    }),
  )
}
