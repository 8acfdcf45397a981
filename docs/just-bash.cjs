// Runs the kit on standard input in npm's just-bash, for sedspec run --via. See remote.md.
const { Bash } = require('just-bash');
const { readFileSync } = require('node:fs');

// These are budgets for a whole script, and a kit is a long one. The limits on one run of sed stay as they are.
const plenty = 1e12;
const executionLimits = {
    maxCommandCount: plenty,
    maxWorkUnits: plenty,
    maxGlobOperations: plenty,
    maxTraversalWork: plenty,
    maxTraversalEntries: plenty,
    maxInputBytes: plenty,
};

// A second guard against scripts that try to break out into Node. A kit is no such script, and the guard about doubles
// its time. Set it to true for feature files that you do not trust. Files stay in memory and the network off either way.
const defenseInDepth = false;

new Bash({ executionLimits, defenseInDepth }).exec(readFileSync(0, 'utf8'), { rawScript: true }).then(result => {
    process.stdout.write(result.stdout);
    process.stderr.write(result.stderr);
    process.exitCode = result.exitCode;
});
