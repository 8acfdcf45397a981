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

new Bash({ executionLimits }).exec(readFileSync(0, 'utf8'), { rawScript: true }).then(result => {
    process.stdout.write(result.stdout);
    process.stderr.write(result.stderr);
    process.exitCode = result.exitCode;
});
