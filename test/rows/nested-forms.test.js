// Rows in a form, under the real libraries.
import { expect } from 'chai'
import { openForm, SENDERS } from '../support/senders.js'
import { script } from '../support/swappers.js'

const task = (name, index) =>
  `<p data-key="${index}"><input id="task_${index}" name="tasks[${index}]" value="${name}"></p>`
const TEMPLATE = '<template><p><input id="task_NEW" name="tasks[NEW]"></p></template>'
const fields = (names) => `<div id="rows">${[...names].map(task).join('')}</div>${TEMPLATE}`

async function tasksUnder(sender, options) {
  const form = await openForm(sender, {
    fields,
    start: 'ab',
    init: (ui) => ({ tasks: ui.fromRows('#rows', { read: (row) => row.dataset.key }), hidden: null }),
    connect(host, ui) {
      const shown = () => host.get('tasks').filter((key) => key !== host.get('hidden'))
      host.first('#rows').sync(ui.repeat(shown, { template: 'template', placeholder: 'NEW' }))
    },
    ...options,
  })
  const set = (key, value) => form.rest(form.host.set(key, value))
  const look = () => [
    form.host.get('tasks').join(),
    [...new FormData(form.find('#form'))].map(([name, text]) => name.slice(6, -1) + text).join(),
  ]
  return { ...form, set, look }
}

const turboMorph = (html) =>
  `<turbo-stream action="update" method="morph" target="part"><template>${html}</template></turbo-stream>`
const WAYS = {
  "Turbo's morph": [{ ...SENDERS.Turbo, wrap: turboMorph }],
  "htmx 4's morph": [SENDERS['htmx 4'], { attributes: 'hx-swap="innerMorph"' }],
  "Idiomorph's morph of the container's children": [
    SENDERS['htmx 2'],
    { sends: (url) => `hx-post="${url}" hx-target="#rows" hx-select="#rows > p" hx-swap="morph:innerHTML"` },
  ],
  "a swap of the container's children": [
    SENDERS['htmx 2'],
    { sends: (url) => `hx-post="${url}" hx-target="#rows" hx-select="#rows > p"` },
  ],
}

for (const [name, way] of Object.entries(WAYS))
  describe(`an answer by ${name}`, () => {
    it("replaces the client's rows once it is accepted, and not before", async () => {
      const { set, look, send, answer, poll } = await tasksUnder(...way)
      await set('tasks', ['0', 'new'])
      await send()
      await poll()
      expect(look()).to.eql(['0,new', '0a,new'])
      await answer('ac')
      expect(look()).to.eql(['0,1', '0a,1c'])
    })

    it('leaves rows that were added, removed or filtered out as they are', async () => {
      const { set, look, send, answer } = await tasksUnder(...way)
      await set('hidden', 'own')
      await set('tasks', ['0', '1', 'own'])
      await send()
      await set('tasks', ['1', 'own', 'late'])
      await answer('AB')
      expect(look()).to.eql(['1,own,late', '1B,late'])
    })

    it("makes what a refusal repeats the client's again, through later morphs and refusals", async () => {
      const { set, look, submit, poll } = await tasksUnder(...way)
      await set('tasks', ['0', '1', 'new'])
      for (let round = 0; round < 2; round++) {
        await submit('abc', { status: 422 })
        await poll()
        expect(look()).to.eql(['0,1,2', '0a,1b,2c'])
      }
    })
  })

it('keeps a row away that the client has removed, after a refusal that lacks it', async () => {
  const { set, look, submit, poll } = await tasksUnder(...WAYS["Turbo's morph"])
  await set('tasks', ['0'])
  await submit('a', { status: 422 })
  await poll()
  expect(look()).to.eql(['0', '0a'])
})

it("takes a refusal's rows in a new container for the client's", async () => {
  const { set, look, submit, poll } = await tasksUnder(SENDERS.Turbo)
  await set('tasks', ['0', '1', 'new'])
  await submit('abc', { status: 422 })
  await poll()
  expect(look()).to.eql(['0,1,2', '0a,1b,2c'])
})

for (const status of [200, 422])
  it(`takes the rows that onSubmit morphs in with morphdom, for a ${status}`, async () => {
    const { host, page, find, form, rest, set, look } = await tasksUnder(SENDERS['htmx 4'], {
      sends: () => '',
      head: script('morphdom/dist/morphdom-umd.js'),
    })
    const send = async () => {
      await rest()
      page.ui.resync(page.morphdom(find('#form'), form('abc')))
      return new Response('', { status })
    }
    host.first('form').sync(page.ui.onSubmit(send))
    await set('tasks', ['0', '1', 'new'])
    await rest(find('#form').requestSubmit())
    await rest()
    expect(look()).to.eql(['0,1,2', '0a,1b,2c'])
  })

it('replaces nothing for a row that is appended, or for resync', async () => {
  const { page, find, rest, set, look, submit } = await tasksUnder(SENDERS['htmx 4'])
  await set('tasks', ['0', 'new'])
  await submit(null, { status: 204 })
  await rest(find('#rows').insertAdjacentHTML('beforeend', task('z', 9)))
  await rest(page.ui.resync())
  expect(look()).to.eql(['0,new,9', '0a,new,9z'])
})

it("gives a snapshot every row of the array, in the array's order, and then shows what it did", async () => {
  const { page, find, rest, set, look } = await tasksUnder(SENDERS['htmx 2'])
  await set('hidden', '1')
  await set('tasks', ['own', '1'])
  await page.htmx.ajax('GET', '/fixtures/build.js', { source: '#aside', target: '#aside', push: 'true' })
  await rest()
  const [{ content }] = JSON.parse(page.sessionStorage.getItem('htmx-history-cache')).slice(-1)
  expect([content.match(/(?<=data-key=")\w+/g), look(), find('#rows').children.length]).to.eql([
    ['own', '1'],
    ['own,1', 'own'],
    1,
  ])
})
