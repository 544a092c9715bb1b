const TEAS = Array.from(
  { length: 20 },
  (_, id) => `<option value="${id}" ${id === 3 ? 'selected' : ''}>Tea ${id}</option>`,
)

/** The price of one unit. */
export const PRICE = 5

/** One line of an order, as a server renders it. `wiring` has a library's attributes for each element. */
export const orderLine = (number, note, wiring = {}) => `<order-line id="line-${number}" ${wiring.line ?? ''}>
  <select name="tea-${number}" ${wiring.tea ?? ''}>${TEAS.join('')}</select>
  <input type="number" name="count-${number}" value="2" ${wiring.count ?? ''}>
  <input name="note-${number}" value="${note}" ${wiring.note ?? ''}>
  <input type="checkbox" name="gift-${number}" ${wiring.gift ?? ''}>
  <output ${wiring.total ?? ''}>${2 * PRICE}</output>
</order-line>`
