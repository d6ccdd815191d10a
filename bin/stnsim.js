#!/usr/bin/env node
// People wait for `run` after every edit, so it has a bundle that starts sooner. The code is the same, but its
// names are shortened, so it is not used for debugging.
if (process.argv[2] === 'run' && !process.env.STNSIM_DEBUG) require('./quick-start.js').start();
else import('../dist/cli.js');
