// Writes short-names.json: production names for the internal members that every component's bundle has, chosen so
// that they compress well. Members that it lacks still get a name, so it only needs running when many have changed.
import { rm, writeFile } from 'node:fs/promises'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { bundle, programs } from '../sizes.mjs'
import { compressModules } from './compress.mjs'
import { modules, production } from './options.mjs'

const ATTEMPTS = 200_000
/** A swap that costs a few bytes is kept at first, less and less often: a search that only goes down gets stuck. */
const FIRST_TOLERANCE = 1.2
const FIRST_SIGN = 0x4e00
const LETTERS = [...'etirnsoalcufdhpmgbvywxkjqzETSOCAMRNIPLDFBUVWHGJKQXYZ$_']

// Each member gets a sign of its own behind its name, by which it can be found in the bundle as a user would get it.
const outdir = '.cache/marked'
const present = Object.entries((await build({ ...modules, ...production, outdir, write: false })).mangleCache)
const marked = present.map(([member, name], index) => [member, name + String.fromCharCode(FIRST_SIGN + index)])
await rm(outdir, { recursive: true, force: true })
await build({ ...modules, ...production, outdir, mangleCache: Object.fromEntries(marked) })
await compressModules(outdir)
const code = await bundle(programs.counter, { alias: { uielement: `./${outdir}/index.js` }, charset: 'utf8' })
/** The members stand at the odd places. */
const parts = code
  .split(/[\w$]+([\u4e00-\u9fff])/)
  .map((part, index) => (index % 2 ? present[part.charCodeAt(0) - FIRST_SIGN][0] : part))
const uses = new Map()
for (const member of parts.filter((_, index) => index % 2)) uses.set(member, (uses.get(member) ?? 0) + 1)
const members = [...uses.keys()].sort((first, second) => uses.get(second) - uses.get(first))

/** The name at each member's place, and behind those the spare ones. Public members have longer names. */
const pairs = LETTERS.slice(0, 14).flatMap((first) => LETTERS.slice(0, 14).map((second) => first + second))
const names = [...LETTERS, ...pairs.filter((name) => !['at', 'if', 'in', 'is', 'id', 'do', 'on', 'to'].includes(name))]
const table = () => Object.fromEntries(members.map((member, index) => [member, names[index]]))

function weigh() {
  const nameOf = table()
  return gzipSync(parts.map((part, index) => (index % 2 ? nameOf[part] : part)).join(''), { level: 9 }).length
}

let seed = 1
const randomBelow = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit
const swap = (first, second) => ([names[first], names[second]] = [names[second], names[first]])

let size = weigh()
for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
  const places = [randomBelow(members.length), randomBelow(names.length)]
  swap(...places)
  const tolerance = FIRST_TOLERANCE * (1 - attempt / ATTEMPTS) * -Math.log((1 + randomBelow(1000)) / 1000)
  const next = weigh()
  if (next > size + tolerance) swap(...places)
  else size = next
}
await writeFile(new URL('short-names.json', import.meta.url), `${JSON.stringify(table(), null, 2)}\n`)
