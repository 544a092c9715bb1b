// Reads an element's keys out of the object literals that declare them.

import { type Compiler, descriptionOf, type SyntaxNode, stringIn } from './syntax.js'

/** One key, in the words of the manifest. */
export interface KeyDescription {
  name: string
  description?: string
  type?: { text: string }
  default?: string
}

/** A key, and whether a parser feeds it from an attribute. */
export interface DeclaredKey extends KeyDescription {
  isParsed: boolean
}

/** For each parser and shorthand, its type and its default. */
const PARSERS = new Map<string, [string, string?]>([
  ['boolean', ['boolean', 'false']],
  ['integer', ['number', '0']],
  ['number', ['number', '0']],
  ['localenumber', ['number', '0']],
  ['string', ['string', "''"]],
  ['json', ['object', '{}']],
])

function describeParser(compiler: Compiler, parser: SyntaxNode): Omit<KeyDescription, 'name'> {
  const callee = compiler.isCallExpression(parser) ? parser.expression : parser
  const name = callee?.text?.replace(/^as(?=[A-Z])/, '').toLowerCase() ?? ''
  const fallback = parser.arguments?.[0]
  const choices = name === 'enum' && fallback?.elements?.map((choice) => choice.getText())
  if (choices) return { type: { text: choices.join(' | ') }, default: choices[0] }
  const [type, standard] = PARSERS.get(name) ?? []
  return type ? { type: { text: type }, default: fallback?.getText() ?? standard } : {}
}

/** A parser in `init` is known by a name such as `asInteger`, or as a plain function with a parameter. */
function looksLikeParser(compiler: Compiler, value: SyntaxNode): boolean {
  if (value.parameters) return value.parameters.length > 0 && !value.getText().startsWith('async')
  const callee = compiler.isCallExpression(value) ? value.expression : value
  return stringIn(compiler, callee) === undefined && /^as[A-Z]/.test(callee?.text ?? '')
}

/** The keys of an `attributeMapping`, or of an `init` if it `isInit`. */
export function keysDeclaredIn(compiler: Compiler, literal: SyntaxNode | undefined, isInit: boolean): DeclaredKey[] {
  return (literal?.properties ?? []).flatMap((property) => {
    const name = property.name?.text
    if (name === undefined) return []
    const value = property.initializer ?? property
    const isParsed = !isInit || looksLikeParser(compiler, value)
    return { name, isParsed, description: descriptionOf(property), ...(isParsed && describeParser(compiler, value)) }
  })
}
