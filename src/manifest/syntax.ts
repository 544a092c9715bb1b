// The little that the plugin needs of TypeScript's syntax tree. The analyzer brings its own compiler.

/** A node of any kind. Which members it has depends on the kind. */
export interface SyntaxNode {
  kind: number
  parent?: SyntaxNode
  /** Of a name or a literal. */
  text?: string
  name?: SyntaxNode
  expression?: SyntaxNode
  initializer?: SyntaxNode
  arguments?: readonly SyntaxNode[]
  elements?: readonly SyntaxNode[]
  members?: readonly SyntaxNode[]
  modifiers?: readonly SyntaxNode[]
  parameters?: readonly SyntaxNode[]
  properties?: readonly SyntaxNode[]
  body?: SyntaxNode
  statements?: readonly SyntaxNode[]
  jsDoc?: readonly { comment?: unknown }[]
  getText(): string
}

/** The compiler, as far as it is used. */
export interface Compiler {
  isCallExpression(node: SyntaxNode): boolean
  isExportAssignment(node: SyntaxNode): boolean
  isClassStaticBlockDeclaration(node: SyntaxNode): boolean
  isFunctionLike(node: SyntaxNode): boolean
  isClassDeclaration(node: SyntaxNode): boolean
  isClassExpression(node: SyntaxNode): boolean
  isParenthesizedExpression(node: SyntaxNode): boolean
  isVariableDeclaration(node: SyntaxNode): boolean
  isStringLiteralLike(node: SyntaxNode): boolean
  isAssertionExpression(node: SyntaxNode): boolean
  isSatisfiesExpression?(node: SyntaxNode): boolean
}

const isWrapper = (compiler: Compiler, node: SyntaxNode) =>
  compiler.isParenthesizedExpression(node) ||
  compiler.isAssertionExpression(node) ||
  compiler.isSatisfiesExpression?.(node)

/** An expression without its parentheses, `as` and `satisfies`. */
export function unwrap(compiler: Compiler, node: SyntaxNode | undefined): SyntaxNode | undefined {
  return node && isWrapper(compiler, node) ? unwrap(compiler, node.expression) : node
}

/** The variable whose value an expression is. */
export function variableOf(compiler: Compiler, { parent }: SyntaxNode): SyntaxNode | undefined {
  if (parent && isWrapper(compiler, parent)) return variableOf(compiler, parent)
  return parent && compiler.isVariableDeclaration(parent) ? parent : undefined
}

/** The text of a string literal, and `undefined` for anything else. */
export const stringIn = (compiler: Compiler, node: SyntaxNode | undefined): string | undefined =>
  node && compiler.isStringLiteralLike(node) ? node.text : undefined

/** The values that a class gives the member `name`: as a field or a getter, static or not. */
export const initializersOf = (compiler: Compiler, declaration: SyntaxNode, name: string): SyntaxNode[] =>
  (declaration.members ?? [])
    .filter((member) => member.name?.text === name)
    .flatMap((member) => unwrap(compiler, member.initializer ?? member.body?.statements?.at(-1)?.expression) ?? [])

/** The class in whose static block `node` stands. */
export function staticOwnerOf(compiler: Compiler, node: SyntaxNode): SyntaxNode | undefined {
  for (let outer = node.parent; outer && !compiler.isFunctionLike(outer); outer = outer.parent)
    if (compiler.isClassStaticBlockDeclaration(outer)) return outer.parent
}

/** The text of the JSDoc comment on `node`. */
export function descriptionOf(node: SyntaxNode | undefined): string | undefined {
  const comment = node?.jsDoc?.at(-1)?.comment
  return typeof comment === 'string' ? comment : undefined
}
