version: 1
command: [node, worker.js]
