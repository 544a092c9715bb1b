/** Puts an empty list on the stage, and returns its operations. */
export function mount(stage) {
  stage.innerHTML = '<template><li><span></span></li></template><ul></ul>'
  const model = document.importNode(stage.firstChild.content.firstChild, true)
  const list = stage.lastChild
  let rows = []
  return {
    create(items) {
      rows = items.map((item) => {
        const row = model.cloneNode(true)
        row.setAttribute('data-key', item.id)
        row.firstChild.textContent = item.label
        return list.appendChild(row)
      })
    },
    update(items, stride) {
      for (let index = 0; index < items.length; index += stride)
        rows[index].firstChild.firstChild.data = items[index].label
    },
    swap(_, first, second) {
      const end = rows[second].nextSibling
      list.insertBefore(rows[second], rows[first])
      list.insertBefore(rows[first], end)
      ;[rows[first], rows[second]] = [rows[second], rows[first]]
    },
    remove: (_, index) => rows.splice(index, 1)[0].remove(),
    clear() {
      list.replaceChildren()
      rows = []
    },
  }
}
