#!/usr/bin/env node
// People wait for `run` after every edit, so it has a bundle that starts sooner. The code is the same.
if (process.argv[2] === 'run') require('./quick-start.js').start();
else import('../dist/cli.js');
