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

// The parser takes at most 1 MB or 100,000 tokens at a time. Each trial is a paragraph, so they go to files in batches.
const paragraphs = readFileSync(0, 'utf8').split('\n\n');
const first = paragraphs.findIndex(paragraph => /^(trial|plain) [0-9]/m.test(paragraph));
const trials = paragraphs.splice(first, paragraphs.length - first - 1);
const files = {};
for (let at = 0; at < trials.length; at += 200) {
    files[`/kit/${at}`] = trials.slice(at, at + 200).join('\n');
    paragraphs.splice(-1, 0, `. /kit/${at}`);
}

new Bash({ executionLimits, files }).exec(paragraphs.join('\n'), { rawScript: true }).then(result => {
    process.stdout.write(result.stdout);
    process.stderr.write(result.stderr);
    process.exitCode = result.exitCode;
});
