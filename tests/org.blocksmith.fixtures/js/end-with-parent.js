// Ends a server when the tests that started it have gone, even if they were killed.
process.stdin.on('end', () => process.exit()).resume()
