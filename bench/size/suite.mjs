import { programs, sizeOf } from '../../scripts/sizes.mjs'
import { addTable } from '../support/table.mjs'

/** The sizes of typical imports. */
export async function run() {
  const rows = await Promise.all(Object.entries(programs).map(async ([name, code]) => [name, await sizeOf(code)]))
  addTable('Size, minified and gzipped', [['Case', 'bytes'], ...rows])
}
