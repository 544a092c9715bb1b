import { features, programs, sizeOf } from '../../scripts/sizes.mjs'
import { addTable } from '../support/table.mjs'

/** The sizes of typical imports, and what each feature adds to a counter. */
export async function run() {
  const rows = await Promise.all(Object.entries(programs).map(async ([name, code]) => [name, await sizeOf(code)]))
  addTable('Size, minified and gzipped', [['Case', 'bytes'], ...rows])

  const counter = await sizeOf(programs.counter)
  const added = async (names) => (await sizeOf(`${programs.counter}; export { ${names} } from 'uielement'`)) - counter
  const additions = await Promise.all(features.map(async (names) => [names, await added(names)]))
  addTable('What a feature adds to the counter', [['Exports', 'bytes'], ...additions])
}
