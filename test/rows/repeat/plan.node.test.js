import { it } from 'node:test'
import { expect } from 'chai'
import { importSource } from '../../support/source.js'

const { planRows, swapIn, withLeaving } = await importSource('rows/repeat/plan.ts')
const { mergeOrder, mergePageOrder } = await importSource('rows/server/merge-order.ts')

/** One object for each letter. A capital is another object with the same key. */
const items = new Map()
const itemsOf = (letters) =>
  [...letters].map((letter) => items.get(letter) ?? items.set(letter, { _key: letter.toLowerCase() }).get(letter))
const rowsOf = (letters) => itemsOf(letters).map((item) => ({ _item: item }))

// The rows that take part are written `=a` if they stay, `>a` if they move, `+a` if they come and `-a` if they go.
for (const [before, after, expected] of [
  ['', '', ''],
  ['abc', 'abc', ''],
  ['', 'ab', '+a +b'],
  ['ab', '', '-a -b'],
  ['abc', 'abcd', '+d'],
  ['abc', 'dabc', '+d'],
  ['abc', 'ac', '-b'],
  ['abc', 'adc', '+d -b'],
  ['abc', 'aBc', '=b'],
  ['abcd', 'bcda', '=b =c =d >a'],
  ['abcd', 'dabc', '>d =a =b =c'],
  ['abcdef', 'aecdbf', '>e =c =d >b'],
  ['abc', 'cba', '>c >b =a'],
  ['abcd', 'cxDa', '=c +x =d >a -b'],
])
  it(`plans "${before}" to "${after}" as "${expected}"`, () => {
    const {
      _start: start,
      _oldEnd: oldEnd,
      _from: from,
      _stays: stays,
      _gone: gone,
    } = planRows(rowsOf(before), itemsOf(after))
    const steps = from.map((old, index) =>
      old < 0 ? `+${after[start + index]}` : `${stays[index] ? '=' : '>'}${before[old]}`,
    )
    expect([...steps, ...gone.map((old) => `-${before[old]}`)].join(' ')).to.equal(expected)
    expect(before.length - oldEnd).to.equal(after.length - start - from.length)
  })

for (const [before, after, expected] of [
  ['abc', '', 'ABC'],
  ['abc', 'xc', 'ABxc'],
  ['abcd', 'ca', 'cDaB'],
])
  it(`keeps the rows that leave from "${before}" to "${after}" as "${expected}"`, () => {
    const standIn = ({ _item: item }) => ({ _key: item._key.toUpperCase() })
    expect(withLeaving(rowsOf(before), itemsOf(after), standIn).map((item) => item._key)).to.eql([...expected])
  })

for (const [all, some, reorders, expected] of [
  ['abc', 'xby', false, 'xabcy'],
  ['abc', 'axc', false, 'axbc'],
  ['abc', 'ca', false, 'abc'],
  ['abc', 'ca', true, 'cba'],
  ['abc', 'x', false, 'abcx'],
])
  it(`merges "${some}" into "${all}" as "${expected}"`, () => {
    expect(mergeOrder([...all], [...some], reorders)).to.eql([...expected])
  })

it('goes by the marker only while no known row is in the page', () => {
  expect(mergePageOrder([...'ab'], ['x', null, 'y'], false)).to.eql([...'xaby'])
  expect(mergePageOrder([...'ab'], ['a', 'x', null], false)).to.eql([...'abx'])
})

it('finds a swap only where two rows with others between them change places', () => {
  const swaps = ['adcbe', 'bacde', 'aDcbe', 'edcba', 'adcb', 'abcde'].map((after) =>
    swapIn(rowsOf('abcde'), itemsOf(after)),
  )
  expect(swaps).to.eql([[1, 3], ...Array(5).fill(undefined)])
})
