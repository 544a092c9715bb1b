import { expect } from 'chai'
import {
  asBoolean,
  asEnum,
  asInteger,
  asJSON,
  asLocaleNumber,
  asNumber,
  asString,
  setAttribute,
  setText,
  toggleAttribute,
  UIElement,
} from 'uielement'
import { defineElement, enhance, expectWarnings, place, settle, takeErrors, uniqueTag } from '../support/dom.js'

function read(parser, text, language = 'en') {
  const tag = defineElement(undefined, { attributeMapping: { amount: parser } })
  const host = place(`<div lang="${language}"><${tag}></${tag}></div>`).firstChild
  if (text !== null) host.setAttribute('amount', text)
  return { host, value: host.get('amount') }
}

const size = asEnum(['small', 'XL'])
const READABLE = [
  [asBoolean, [null, 'false', 'False', ' FALSE\u00a0'], false],
  [asBoolean(), ['', 'true', 'TRUE', 'amount'], true],
  ['integer', ['-12', '\u221212', '\u00a0-12\u202f', '-12.9', '-1.2e1', '\u200e-12', '\n-012\t'], -12],
  [asInteger(7), [null, '', '\u00a0'], 7],
  ['integer', ['-0.5', '+0'], 0],
  ['number', ['0.5', '.5', '+5E-1', '5e\u22121'], 0.5],
  [asString('none'), [null], 'none'],
  ['string', [' as is '], ' as is '],
  [size, ['xl', ' Xl\u00a0'], 'XL'],
  [size, [null, ''], 'small'],
  [asJSON([0]), [null, '', ' ', 'null'], [0]],
  ['json', ['\ufeff{"a":"\u200d"}\u00a0'], { a: '\u200d' }],
  [asLocaleNumber(), ['1,234.5', '1234.5', '1\u202f234.5'], 1234.5],
  [asLocaleNumber(), ['\u22121.234,5', '-1234,50'], -1234.5, 'de'],
  [asLocaleNumber(), ['1 234,5', '1\u00a0234,5', '1\u202f234,5'], 1234.5, 'fr'],
  [asLocaleNumber(), ["1'234.5", '1\u2019234.5'], 1234.5, 'de_CH'],
  [asLocaleNumber(), ['1.234'], 1234, 'es'],
  [asLocaleNumber(), ['1.234,5', '1 234,5'], 1234.5, 'de-AT'],
  [asLocaleNumber(0, { style: 'currency', currency: 'RUB' }), ['5,5 руб.', '5,5 рубля', '5,5 ₽'], 5.5, 'ru'],
  [asLocaleNumber(0, { style: 'currency', currency: 'DKK' }), ['5 kr.', '5 kroner', '5 danske kroner'], 5, 'da'],
  [asLocaleNumber(0, { style: 'currency', currency: 'CHF' }), ['Fr. 5', '5 Franken'], 5, 'de-CH'],
  [asLocaleNumber(), ['12,34,567'], 1234567, 'en-IN'],
  [asLocaleNumber(), ['\u0661\u0662\u066b\u0665'], 12.5, 'ar-EG'],
]
for (const [parser, texts, expected, language] of READABLE)
  it(`reads ${JSON.stringify(texts)} as ${JSON.stringify(expected)}`, () => {
    for (const text of texts) expect(read(parser, text, language).value, text).to.eql(expected)
  })

it('reads the attribute texts 0, no, off and None as true, and warns', () => {
  expect(['0', 'No', 'off', 'None'].map((text) => read('boolean', text).value)).to.eql([true, true, true, true])
  expectWarnings('boolean-attribute', 'boolean-attribute', 'boolean-attribute', 'boolean-attribute')
})

const UNREADABLE = [
  [asInteger(7), ['1,234', '1.234,5', '12px', '1 234', '0x10', '1_000', 'NaN', '--1', '9007199254740993'], 7],
  [asNumber(7), ['1,5', 'Infinity', '1e999', '.', '\u200b'], 7],
  [asLocaleNumber(7), ['1,5', '1.234,5', '12,34', '0,123', '$5', '-'], 7],
  [asLocaleNumber(7), ['1.5', '1,234.5'], 7, 'de'],
  [asLocaleNumber(7), ['1,5'], 7, 'es-MX'],
  [asLocaleNumber(7, { style: 'currency', currency: 'DKK' }), ['5 k', '5 k.', '5 mio. kr.'], 7, 'da'],
  [size, ['huge'], 'small'],
  [asJSON([]), ['[1,', "{'a':1}", '%c'], []],
  [(text) => (text === null ? 'fallback' : expect.fail('own')), ['anything'], 'fallback'],
]
for (const [parser, texts, fallback, language] of UNREADABLE)
  it(`reports ${JSON.stringify(texts)} once each, by tag, key and text`, () => {
    for (const text of texts) {
      const { host, value } = read(parser, text, language)
      const errors = takeErrors()
      expect([value, errors.length], text).to.eql([fallback, 1])
      expect(errors[0]).to.include(host.localName).and.include('"amount"').and.include(`"${text}"`)
    }
  })

it('parses without a host', () => {
  expect([asInteger(3)('4'), asLocaleNumber()('1,000'), asInteger(3)('4px'), takeErrors().length]).to.eql([
    4, 1000, 3, 1,
  ])
})

it('names the key of a misspelled shorthand', () => {
  read('int', '1')
  expect(takeErrors().join()).to.include('"amount"').and.include('parser is not a function')
})

for (const [attributes, content] of [
  ['count="1,234"', '1,234 likes'],
  ['', '1,234'],
])
  it(`keeps server content over a fallback, from ${attributes ? 'an attribute' : 'the content'}, until the key is set`, async () => {
    const host = enhance(`<b>${content}</b>`, (element) => element.first('b').sync(setText('count')), {
      attributes,
      attributeMapping: { count: 'integer' },
    })
    await settle()
    host.parentNode.append(host)
    await settle()
    expect([host.get('count'), host.textContent, takeErrors().length]).to.eql([0, content, 1])
    host.set('count', 0)
    await settle()
    expect(host.textContent).to.equal('0')
  })

it('reads the kebab-case attribute of a camelCase key, however it is observed', () => {
  for (const observed of [{}, { observedAttributes: ['maxCount'] }, { observedAttributes: ['max-count'] }])
    expect(
      enhance('', undefined, {
        attributes: 'max-count="3"',
        attributeMapping: { maxCount: 'integer' },
        ...observed,
      }).get('maxCount'),
    ).to.equal(3)
  const plain = enhance('', undefined, { attributes: 'user-name="Ada"', observedAttributes: ['user-name'] })
  expect([plain.get('userName'), plain.get('user-name')]).to.eql(['Ada', 'Ada'])
})

it('observes parsers in instance fields', async () => {
  class Fields extends UIElement {
    attributeMapping = { first: 'integer' }
    init = { second: asInteger(5) }
  }
  const tag = uniqueTag()
  Fields.define(tag)
  const host = place(`<${tag} first="1" second="2"></${tag}>`)
  expect([host.get('first'), host.get('second')]).to.eql([1, 2])
  host.setAttribute('first', '3')
  host.removeAttribute('second')
  await settle()
  expect([host.get('first'), host.get('second')]).to.eql([3, 5])
})

it('resets a key without a parser when its attribute is removed', async () => {
  const host = enhance('<b>server</b>', (element) => element.first('b').sync(setText('label')), {
    attributes: 'label="given"',
    observedAttributes: ['label'],
  })
  await settle()
  host.removeAttribute('label')
  await settle()
  expect([host.get('label'), host.textContent]).to.eql(['server', 'server'])
})

it('ignores the attribute of a derived key', () => {
  const host = enhance('', undefined, {
    attributes: 'total="1"',
    observedAttributes: ['total'],
    init: () => ({ total: () => 2 }),
  })
  host.setAttribute('total', '3')
  expect(host.get('total')).to.equal(2)
})

it('reflects without reading its own write back', async () => {
  const host = enhance('', (element) => element.self.sync(setAttribute('count'), toggleAttribute('open')), {
    observedAttributes: ['count', 'open'],
  })
  host.set('count', 2)
  host.set('open', true)
  await settle()
  expect([host.getAttribute('count'), host.getAttribute('open'), host.get('count'), host.get('open')]).to.eql([
    '2',
    '',
    2,
    true,
  ])
})

it('hands attributeChangedCallback all that the browser gives it', () => {
  const calls = []
  const tag = uniqueTag()
  class Subject extends UIElement {
    static observedAttributes = ['size']
    attributeChangedCallback(...inputs) {
      calls.push(inputs)
    }
  }
  Subject.define(tag)
  place(`<${tag}></${tag}>`).setAttributeNS('urn:sizes', 'size', '1')
  expect(calls).to.eql([['size', null, '1', 'urn:sizes']])
})
