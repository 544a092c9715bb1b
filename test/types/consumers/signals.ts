import { createList, createMemo, createState, createStore, createTask, match, resolve } from 'uielement/signals'
import { is } from './same.js'

const count = createState(0)
is<number>()(count.get())
// @ts-expect-error: nullish
count.set(null)
// @ts-expect-error: nullish
count.update(() => undefined)
// @ts-expect-error: nullish
createState(null)

const label = createMemo(() => `${count.get()}`)
is<string>()(label.get())
// @ts-expect-error: a memo is read-only
label.set('1')

const store = createStore({ prefs: { theme: 'dark' as 'dark' | 'light' }, tags: ['a'], since: new Date(), keys: 1 })
is<'dark' | 'light'>()(store.prefs.theme.get())
is<string[]>()(store.tags.get())
is<Date>()(store.since.get())
is<number>()(store.byKey('keys').get())
// @ts-expect-error: not a theme
store.prefs.theme.set('blue')
// @ts-expect-error: nullish
store.prefs.theme.set(undefined)
// @ts-expect-error: no such property
store.prefs.size

const list = createList([{ id: 'a', done: false }], { keyConfig: (todo) => todo.id, createItem: createStore })
is<boolean | undefined>()(list.byKey('a')?.done.get())
is<number[]>()(list.deriveCollection((todo) => todo.id.length).get())
is<boolean | undefined>()(
  list
    .deriveCollection(async (todo) => todo.id)
    .at(0)
    ?.isPending(),
)
// @ts-expect-error: nullish
list.add(null)

const user = createTask(async (_, abort) => ({ isAborted: abort.aborted }))
match([user, count], { ok: ([first, second]) => [is<boolean>()(first.isAborted), is<number>()(second)] })
createTask(async (previous) => (previous ?? 0) + 1, { value: 0 })
is<number>()(createTask<number>(async (previous) => (previous ?? 0) + 1).get())
is<number>()(createMemo((previous) => previous + count.get(), { value: 0 }).get())
const result = resolve({ count })
if (result.ok) is<number>()(result.values.count)
