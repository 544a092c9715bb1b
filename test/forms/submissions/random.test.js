// The same field twice in one form, bound and unbound, under the real libraries.
import { expect } from 'chai'
import fc from 'fast-check'
import { noteField, openForm, SENDERS } from '../../support/senders.js'

const fields = (value) => `${noteField(value)}<input id="plain" name="plain" value="${value}">`
const ENDS = {
  accept: { status: 200 },
  empty: { status: 204 },
  refuse: { status: 422 },
  fail: { status: 500 },
  cut: { drop: true },
}
const steps = fc.array(
  fc.constantFrom('type', 'type', 'send', 'send', 'decline', 'morph', 'swap', ...Object.keys(ENDS)),
  {
    minLength: 10,
    maxLength: 16,
  },
)

async function play(sender, actions) {
  const { page, find, type, send, answer, decline, poll, note } = await openForm(sender, {
    fields,
    attributes: sender.asks,
  })
  /** What the bound field must show, whether that is the user's, and the typing that the open request has sent. */
  const model = { text: '', isUsers: false, typing: 0, sent: undefined }
  let typed
  for (const [index, action] of actions.entries()) {
    const served = `server ${index}`
    let isOwnAnswer = false
    if (action === 'type') {
      typed = `typed ${index}`
      for (const field of ['#note', '#plain']) type(typed, field)
      Object.assign(model, { text: typed, isUsers: true, typing: index + 1, isHandedBack: false })
    } else if (action === 'morph' || action === 'swap') {
      await poll(served, action)
      if (!model.isUsers || model.isHandedBack) Object.assign(model, { text: served, isUsers: false })
    } else if (model.sent === undefined) {
      if (action === 'decline') await decline()
      else {
        await send()
        Object.assign(model, { sent: model.typing, isHandedBack: false })
      }
    } else if (action in ENDS) {
      const hasContent = action === 'accept' || action === 'refuse'
      await answer(hasContent ? served : null, {
        ...ENDS[action],
        ...(action === 'fail' && { html: (sender.wrap ?? String)(find('#part').innerHTML) }),
      })
      isOwnAnswer = model.sent === model.typing && action !== 'fail' && action !== 'cut'
      if (hasContent && (isOwnAnswer || !model.isUsers)) model.text = served
      if (isOwnAnswer && action !== 'refuse')
        Object.assign(model, { isHandedBack: true, isUsers: model.isUsers && !hasContent })
      model.sent = undefined
    }
    if (isOwnAnswer) typed = undefined
    const history = actions.slice(0, index + 1).join(' ')
    if (typed && find('#plain').value === typed) expect(find('#note').value, history).to.equal(typed)
    expect(note(), history).to.eql([model.text, model.text])
  }
  page.frameElement.remove()
}

for (const [name, sender] of Object.entries(SENDERS))
  it(`${name}: a bound field loses nothing that an unbound one keeps, but to its own answer`, () =>
    fc.assert(
      fc.asyncProperty(steps, (actions) => play(sender, actions)),
      { seed: 26, numRuns: 8, endOnFailure: true },
    ))
