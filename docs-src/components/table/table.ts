import { bindValue, fromRows, fromStorage, repeat, setAttribute, setProperty, setText, UIElement } from 'uielement'

interface Entry {
  key: string
  cells: string[]
}

interface Sort {
  column: number
  direction: 'ascending' | 'descending'
}

const { compare } = new Intl.Collator(document.documentElement.lang || 'en', { numeric: true })

const readRow = (row: HTMLTableRowElement): Entry => ({
  key: row.dataset.key ?? '',
  cells: [...row.cells].map((cell) => cell.textContent ?? ''),
})

/** Sorts and filters the rows that the server rendered, and remembers the order. */
class SortableTable extends UIElement<{ entries: Entry[]; filter: string; sort: Sort; shown: Entry[] }> {
  init = {
    entries: fromRows('tbody', { read: readRow, key: (entry) => entry.key }),
    filter: '',
    sort: fromStorage('beans-sort', { column: -1, direction: 'ascending' }),
  }

  connectedCallback() {
    this.set('shown', () => {
      const { column, direction } = this.get('sort')
      const filter = this.get('filter').trim().toLowerCase()
      const sign = direction === 'ascending' ? 1 : -1
      return this.get('entries')
        .filter(({ cells }) => cells.some((text) => text.toLowerCase().includes(filter)))
        .sort((one, other) => sign * compare(one.cells[column] ?? '', other.cells[column] ?? ''))
    })

    this.first('input').sync(bindValue('filter'))
    this.first('tbody').sync(repeat(() => this.get('shown'), { key: (entry) => entry.key }))
    this.first('[role=status] span').sync(setText(() => this.get('shown').length))
    this.all('th').sync(
      setAttribute('aria-sort', (_, index) => (index === this.get('sort').column ? this.get('sort').direction : null)),
    )
    this.all('th button')
      .sync(setProperty('disabled', () => false))
      .on('click', (_, column) => () => {
        this.set('sort', (sort) => ({
          column,
          direction: sort.column === column && sort.direction === 'ascending' ? 'descending' : 'ascending',
        }))
      })
  }
}

SortableTable.define('sortable-table')
