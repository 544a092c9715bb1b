// What is written reads back.
import { expect } from 'chai'
import fc from 'fast-check'
import {
  asEnum,
  asInteger,
  asJSON,
  asLocaleNumber,
  asNumber,
  asString,
  bindValue,
  createParser,
  flushUpdates,
  setAttribute,
  setText,
} from 'uielement'
import { defineElement, enhance, expectWarnings, place, settle, takeErrors } from '../support/dom.js'
import { bindAll, inForm } from '../support/forms.js'

const LANGUAGES =
  `en en-IN de de-CH de-AT fr fr-CH fr-CA es es-MX pt pt-PT it nl sv nb da fi et lt pl cs hu ro bg ru uk tr el
  he ar ar-EG ar-MA fa hi bn mr ta th vi id ja ko zh`.split(/\s+/)
const cents = fc.integer({ min: -1e11, max: 1e11 }).map((count) => count / 100)
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)
const currency = (name, more) => asLocaleNumber(0, { style: 'currency', currency: name, ...more })
const words = fc.stringMatching(/^[a-z<&"][a-z <&"]{0,8}[a-z]$/)
const day = createParser({ parse: (text) => new Date(text), format: (date) => date.toJSON().slice(0, 10) })
const PARSERS = {
  boolean: ['boolean', fc.boolean(), 'true'],
  integer: [asInteger(), fc.maxSafeInteger()],
  number: [asNumber(), finite],
  string: [asString(), words],
  enum: [asEnum(['1', 'Large']), fc.constantFrom('1', 'Large')],
  json: [asJSON([]), fc.array(words), '[]'],
  day: [day, fc.integer({ min: 0, max: 30_000 }).map((days) => new Date(days * 864e5)), '2020-01-01'],
  locale: [asLocaleNumber(), finite],
  grouped: [asLocaleNumber(0, { useGrouping: true }), cents],
  euros: [currency('EUR'), cents],
  crowns: [currency('DKK', { currencyDisplay: 'narrowSymbol' }), cents],
  accounts: [currency('USD', { currencySign: 'accounting' }), cents],
  named: [currency('CHF', { currencyDisplay: 'name' }), cents],
  percent: [asLocaleNumber(0, { style: 'percent' }), cents],
  unit: [asLocaleNumber(0, { style: 'unit', unit: 'kilogram', signDisplay: 'always' }), cents],
}
const PLACES = {
  text: [(text) => `><b>${text}</b>`, (host) => host.first('b').sync(setText('value'))],
  attribute: [(text) => ` value='${text}'>`, (host) => host.self.sync(setAttribute('value'))],
  control: [(text) => `><input type="hidden" value='${text}'>`, (host) => host.first('input').sync(bindValue('value'))],
}

for (const [name, [parser, values, served = '1']] of Object.entries(PARSERS))
  it(`reads back what it writes under the parser "${name}", in every place and language`, () => {
    const places = Object.values(PLACES).map(([markup, connect]) => {
      const tag = defineElement(connect, { attributeMapping: { value: parser } })
      return `<${tag}${markup(served)}</${tag}>`
    })
    const box = place('<div></div>')
    for (const language of LANGUAGES) {
      box.lang = language
      const property = fc.property(values, (value) => {
        box.innerHTML = places.join('')
        for (const host of box.children) host.set('value', value)
        flushUpdates()
        // As a history snapshot does.
        const snapshot = box.innerHTML
        box.innerHTML = snapshot
        for (const host of box.children) expect(host.get('value'), `${language}: ${snapshot}`).to.eql(value)
      })
      fc.assert(property, { seed: 19, numRuns: 5, includeErrorInReport: true })
    }
  })

it("reads ASCII digits and the language's own, and an amount without its sign", () => {
  const read = (language, text, parser = asLocaleNumber()) => parser(text, place(`<p lang="${language}"></p>`))
  expect([read('fa', '12.5'), read('fa', '۱۲٫۵'), read('ar-MA', '١٢'), read('de', '12,5', currency('EUR'))]).to.eql([
    12.5, 12.5, 12, 12.5,
  ])
  expect([read('en', '€5', currency('USD')), takeErrors().length]).to.eql([0, 1])
  expect(() => asLocaleNumber(0, { notation: 'compact' })).to.throw('compact')
})

it('gives a number field the plain number, both ways', () => {
  const attributeMapping = { value: asLocaleNumber(0, { style: 'percent' }) }
  const { host, sent } = inForm('<input type="number" step="any" name="a" value="0.125">', bindAll, {
    attributeMapping,
  })
  const before = host.get('value')
  host.set('value', 1.5)
  expect([before, sent()]).to.eql([0.125, 'a=1.5'])
})

it("gives the browser's own attributes plain numbers", async () => {
  const options = { attributes: 'lang="de"', attributeMapping: { value: asLocaleNumber() } }
  const host = enhance(
    '<meter value="1"></meter>',
    (element) => element.first('meter').sync(setAttribute('value')),
    options,
  )
  await settle(host.set('value', 0.5))
  expect(host.firstChild.value).to.equal(0.5)
})

for (const [code, language, text, parser] of [
  ['grouped-integer', 'de', '1.234', asInteger()],
  ['missing-locale', 'tlh', '45.000', asLocaleNumber()],
])
  it(`warns of a ${code}`, () => {
    enhance('', undefined, { attributes: `lang="${language}" value="${text}"`, attributeMapping: { value: parser } })
    expectWarnings(code)
  })

for (const [name, [markup, connect]] of Object.entries(PLACES))
  it(`warns when a bare function cannot read back the ${name}`, async () => {
    const tag = defineElement(connect, { attributeMapping: { value: (text) => Number(text) / 100 } })
    const host = place(`<${tag}${markup('12')}</${tag}>`)
    await settle(host.set('value', 0.5))
    expectWarnings('unreadable-write')
  })

it('reports a text that a made parser cannot read, and gives its fallback', () => {
  const parser = createParser({ parse: Number, format: String, fallback: 3 })
  const host = enhance('', undefined, { attributes: 'value="many"', attributeMapping: { value: parser } })
  expect([host.get('value'), takeErrors().join().includes('"value"')]).to.eql([3, true])
})
