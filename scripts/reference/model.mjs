// Reads the exports, with their types and comments, through TypeDoc.
import { join } from 'node:path'
import { Application, ReflectionKind, TSConfigReader } from 'typedoc'

const ENTRIES = {
  uielement: 'index.ts',
  'uielement/render': 'src/render/index.ts',
  'uielement/manifest': 'src/manifest/index.ts',
}

const textOf = (parts = []) =>
  parts
    .map((part) => part.text)
    .join('')
    .trim()
const commentOf = (node) => node.comment ?? node.getAllSignatures?.().find((signature) => signature.comment)?.comment
const tagsOf = (node, name) =>
  commentOf(node)
    ?.getTags(name)
    .map((tag) => textOf(tag.content)) ?? []

function callOf(name, { parameters = [], type }) {
  const inputs = parameters
    .filter((parameter) => parameter.name !== 'this')
    .map(
      ({ name, flags, type, defaultValue }) =>
        `${flags.isRest ? '...' : ''}${name.startsWith('__') ? 'options' : name}${flags.isOptional || defaultValue ? '?' : ''}: ${type}`,
    )
  const line = `${name}(${inputs.join(', ')}): ${type}`
  return line.length < 90 ? line : `${name}(\n${inputs.map((input) => `  ${input},\n`).join('')}): ${type}`
}

function signatureOf(node) {
  const name = `${node.flags.isStatic ? 'static ' : ''}${node.name}`
  const generics = node.typeParameters?.length
    ? `<${node.typeParameters.map((parameter) => parameter.name).join(', ')}>`
    : ''
  const bases = node.extendedTypes?.length
    ? ` extends ${node.extendedTypes.join(', ').replace(/^Base$/, 'HTMLElement')}`
    : ''
  if (node.signatures) return node.signatures.map((signature) => callOf(name, signature)).join('\n')
  if (node.kindOf(ReflectionKind.Class)) return `class ${name}${generics}${bases}`
  if (node.kindOf(ReflectionKind.Interface)) return `interface ${name}${generics}${bases}`
  if (node.kindOf(ReflectionKind.TypeAlias)) return `type ${name}${generics}${node.type ? ` = ${node.type}` : ''}`
  return `${name}${node.flags.isOptional ? '?' : ''}: ${node.type ?? node.getSignature?.type}`
}

const describe = (node) => ({
  name: node.name,
  signature: signatureOf(node),
  summary: textOf(commentOf(node)?.summary),
  parameters: (node.signatures?.[0].parameters ?? [])
    .filter(({ comment }) => comment)
    .map(({ name, comment }) => [name.startsWith('__') ? 'options' : name, textOf(comment.summary)]),
  returns: tagsOf(node, '@returns'),
  errors: tagsOf(node, '@throws'),
  examples: tagsOf(node, '@example'),
})

/** Every export of the package in `root`, as plain data. */
export async function readExports(root) {
  const options = {
    skipErrorChecking: true,
    excludeExternals: true,
    excludeInternal: true,
    logLevel: 'Error',
    sort: 'source-order',
  }
  const entryPoints = Object.values(ENTRIES).map((path) => join(root, path).replaceAll('\\', '/'))
  const application = await Application.bootstrap(
    { ...options, entryPoints, tsconfig: join(root, 'tsconfig.json'), disableGit: true, sourceLinkTemplate: '{path}' },
    [new TSConfigReader()],
  )
  const project = await application.convert()
  return Object.entries(ENTRIES).flatMap(([entry, path]) =>
    project.children
      .find((module) => module.sources[0].fullFileName === join(root, path).replaceAll('\\', '/'))
      .children.map((child) => {
        // A second name for an export is a reference to the first.
        const node = child.tryGetTargetReflectionDeep?.() ?? child
        const members = (node.children ?? []).filter(
          (member) => !member.inheritedFrom && textOf(commentOf(member)?.summary),
        )
        return {
          ...describe(node),
          name: child.name,
          signature: signatureOf(node).replaceAll(`${node.name}(`, `${child.name}(`),
          entry,
          folder: /.*\/src\/(\w+)/.exec(node.sources[0].fullFileName)[1],
          isType: node.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias),
          members: members.map(describe),
        }
      }),
  )
}
