// No server stands behind the demos. So a form that would reload the page shows what it would send.
addEventListener('submit', (event) => {
  const form = event.target
  const demo = form.closest('.demo')
  if (!demo || event.defaultPrevented || form.method === 'dialog') return
  event.preventDefault()
  const note = demo.querySelector('.sent') ?? demo.appendChild(document.createElement('p'))
  Object.assign(note, { className: 'sent', role: 'status' })
  note.textContent = `This would send ${new URLSearchParams(new FormData(form, event.submitter))}`
})
