import { settle, stage, timed, verify } from '../support/page.js'

/** Sets a case up with `count` parts, and times the change that touches all of them. */
export async function run({ cases }, { count, name }) {
  const { change, changed } = cases[name](stage, count)
  await settle()
  const time = await timed(change)
  verify(changed(), count, name)
  return { time }
}
