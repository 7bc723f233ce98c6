// Keeps a network namespace alive, and hands sockets made inside it to the test.
const { createSocket } = require('node:dgram')
const { connect } = require('node:net')

process.on('message', ({ id, kind, host, port }) => {
  const socket = kind === 'tcp' ? connect(port, host) : createSocket('udp4').bind(port)
  socket.once('error', ({ message }) => process.send({ id, error: message }))
  socket.once(kind === 'tcp' ? 'connect' : 'listening', () =>
    process.send({ id }, socket, () => kind === 'udp' && socket.close()),
  )
})
process.send({ id: 0 })
