import { isFile, isFileList } from '../../dom/nodes.js'
import type { Adapter } from './adapter.js'

/** A file input. The key is an array of files. */
export const fileAdapter: Adapter<File[]> = {
  _read: (control) => [...(control.files ?? [])],
  _readDefault: () => [],
  _write(control, files) {
    const transfer = new DataTransfer()
    for (const file of files) transfer.items.add(file)
    if (files.length) control.files = transfer.files
    else control.value = ''
  },
  _stateFor: (_, { _value: value }) => (isFileList(value) ? [...value] : [value].flat()).filter(isFile),
  _mayHaveFallback: true,
}
