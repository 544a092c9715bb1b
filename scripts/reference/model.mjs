// Reads the exports from the built declarations, which are what a user's editor sees.
import { join, relative } from 'node:path'
import ts from 'typescript'
import { signatureOf } from './signatures.mjs'

const ENTRIES = {
  uielement: 'index.d.ts',
  'uielement/render': 'src/render/index.d.ts',
  'uielement/manifest': 'src/manifest/index.d.ts',
}

const isTopLevel = (node) => ts.isSourceFile(ts.isVariableDeclaration(node) ? node.parent.parent.parent : node.parent)
const resolve = (symbol, checker) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

/** For each name in `signature` that a module declares, its symbol. A type parameter may be spelled like one of those. */
function referencesIn(signature, declarations, checker, isOwn) {
  const references = new Map()
  const visit = (node) => {
    const found = ts.isIdentifier(node) && node !== node.parent.name && checker.getSymbolAtLocation(node)
    const symbol = found && resolve(found, checker)
    const [declaration] = symbol?.declarations ?? []
    if (declaration && isOwn(declaration) && isTopLevel(declaration) && signature.match(/\w+/g).includes(node.text))
      references.set(node.text, symbol)
    ts.forEachChild(node, visit)
  }
  declarations.forEach(visit)
  return references
}

function describe(name, symbol, declarations, checker, isOwn) {
  const tags = (wanted) =>
    symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === wanted)
      .map((tag) => ts.displayPartsToString(tag.text))
  const signatures = declarations.flatMap((node) => signatureOf(name, node, checker))
  const signature = signatures.join(signatures.some((text) => text.includes('\n')) ? '\n\n' : '\n')
  return {
    name,
    symbol,
    signature,
    references: referencesIn(signature, declarations, checker, isOwn),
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
        return declarations.length && !/^(_|\[[A-Z]+\])/.test(name)
          ? describe(name, member, declarations, checker, isOwn)
          : []
      })
  )
}

/** What the signatures of `exported` name, and what that names in turn, unless it is exported. */
function innerTypesOf(exported, checker, isOwn) {
  const known = new Set(exported.map((item) => item.symbol))
  const all = [...exported]
  for (const item of all)
    for (const [name, symbol] of [item, ...item.members].flatMap(({ references }) => [...references])) {
      if (known.has(symbol)) continue
      known.add(symbol)
      // The signature of an alias has its members.
      const members = symbol.flags & ts.SymbolFlags.TypeAlias ? [] : membersOf(symbol, checker, isOwn)
      all.push({ ...describe(name, symbol, symbol.declarations, checker, isOwn), members })
    }
  return all.slice(exported.length)
}

/** The `exported` names of the package that is built in `root`, and the `inner` types that their signatures use. */
export function readDeclarations(root) {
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
  const exported = Object.keys(ENTRIES).flatMap((entry, index) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(files[index]))).map((named) => {
      const symbol = resolve(named, checker)
      return {
        ...describe(named.name, symbol, symbol.declarations, checker, isOwn),
        entry,
        path: pathOf(symbol.declarations[0]).replace(/^src\/|\.d\.ts$/g, ''),
        isType: !(symbol.flags & ts.SymbolFlags.Value),
        members: membersOf(symbol, checker, isOwn),
      }
    }),
  )
  return { exported, inner: innerTypesOf(exported, checker, isOwn) }
}
