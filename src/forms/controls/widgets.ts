// Widgets that hide a select and show a copy of it. Each is changed of a write in the way that its manual gives, and
// neither way fires `change` for the page's own listeners.

type Widgeted = Element & { tomselect?: { sync(): void } }
type JQuery = (element: Element) => { triggerHandler?(type: string): void }

/** Has Tom Select, or Select2 under a global jQuery, show what its select holds now. */
export function refreshWidget(select: Widgeted): void {
  select.tomselect?.sync()
  ;(select.ownerDocument.defaultView as { jQuery?: JQuery } | null)?.jQuery?.(select).triggerHandler?.('change.select2')
}
