package org.sedspec.interpreter.trace;

import org.jspecify.annotations.Nullable;
import org.sedspec.grammar.tree.EditFunction;
import org.sedspec.grammar.tree.SubstituteFlags;
import org.sedspec.interpreter.cycle.Effect;
import org.sedspec.interpreter.cycle.Effect.Changed;
import org.sedspec.interpreter.cycle.Next;
import org.sedspec.interpreter.cycle.RangeStep;

/**
 * Tells what a function has just done.
 *
 * @param outcome where it sent control
 * @param range where the pattern space lies in the command's range, if that has one
 * @param replaced how many matches an s command replaced
 */
record Effects(Next outcome, @Nullable RangeStep range, int replaced) implements EditFunction.Visitor<Effect> {
    @Override
    public Effect block(EditFunction.Block function) {
        return new Effect("block.selects", "enters the block");
    }

    @Override
    public Effect appendText(EditFunction.AppendText function) {
        return new Effect("append.text", "queues its text");
    }

    @Override
    public Effect branch(EditFunction.Branch function) {
        return function.label().isEmpty()
                ? new Effect("branch.to-end", "branches to the end of the script")
                : new Effect("branch.to-label", "branches to the label");
    }

    @Override
    public Effect changeText(EditFunction.ChangeText function) {
        if (range != null && range.leavesOpen()) {
            return new Effect("change.mid-range", "deletes the pattern space; the text waits for the range's end");
        }
        return new Effect(
                range == null ? "change.text" : "change.range", "deletes the pattern space and writes its text");
    }

    @Override
    public Effect delete() {
        return new Effect("delete.next-cycle", "deletes the pattern space and ends the cycle");
    }

    @Override
    public Effect deleteFirstLine() {
        return outcome == Next.RESTART_WITHOUT_READING
                ? new Effect("delete-first.restart", "deletes the first line and restarts", Changed.PATTERN_SPACE)
                : new Effect("delete-first.no-newline", "leaves nothing and ends the cycle");
    }

    @Override
    public Effect get() {
        return new Effect("get.replace", "copies the hold space", Changed.PATTERN_SPACE);
    }

    @Override
    public Effect getAppend() {
        return new Effect("get.append", "appends the hold space", Changed.PATTERN_SPACE);
    }

    @Override
    public Effect hold() {
        return new Effect("hold.replace", "copies the pattern space", Changed.HOLD_SPACE);
    }

    @Override
    public Effect holdAppend() {
        return new Effect("hold.append", "appends the pattern space", Changed.HOLD_SPACE);
    }

    @Override
    public Effect insertText(EditFunction.InsertText function) {
        return new Effect("insert.text", "writes its text");
    }

    @Override
    public Effect listUnambiguously() {
        return new Effect("list.plain", "lists the pattern space");
    }

    @Override
    public Effect next() {

        return outcome == Next.COMMAND
                ? new Effect("next.replace", "replaces the pattern space", Changed.PATTERN_SPACE)
                : new Effect("next.end-of-input", "finds no next line and quits");
    }

    @Override
    public Effect appendNext() {
        return outcome == Next.COMMAND
                ? new Effect("append-next.join", "appends the line", Changed.PATTERN_SPACE)
                : new Effect("append-next.end-of-input", "finds no next line and quits without printing");
    }

    @Override
    public Effect print() {
        return new Effect("print.pattern-space", "prints the pattern space");
    }

    @Override
    public Effect printFirstLine() {
        return new Effect("print-first.line", "prints the first line of the pattern space");
    }

    @Override
    public Effect quit() {
        return new Effect("quit.ends-run", "goes to the end of the script and quits");
    }

    @Override
    public Effect readFile(EditFunction.ReadFile function) {
        return new Effect("read.copies", "queues its file");
    }

    @Override
    public Effect substitute(EditFunction.Substitute function) {
        SubstituteFlags flags = function.flags();
        String clause =
                flags.global() ? "substitute.global" : flags.occurrence() > 1 ? "substitute.nth" : "substitute.first";
        if (replaced == 0) {
            return new Effect(clause, "replaces nothing");
        }
        return new Effect(
                clause, "replaces " + replaced + (replaced == 1 ? " match" : " matches"), Changed.PATTERN_SPACE);
    }

    @Override
    public Effect test(EditFunction.Test function) {
        if (outcome != Next.BRANCH) {
            return new Effect("test.branches", "does not branch, since the t flag is clear");
        }
        return function.label().isEmpty()
                ? new Effect("test.to-end", "branches to the end of the script, since the t flag is set")
                : new Effect("test.branches", "branches to the label, since the t flag is set");
    }

    @Override
    public Effect writeFile(EditFunction.WriteFile function) {
        return new Effect("write.appends", "appends the pattern space to its file");
    }

    @Override
    public Effect exchange() {
        return new Effect("exchange.swap", "exchanges the spaces", Changed.BOTH);
    }

    @Override
    public Effect transliterate(EditFunction.Transliterate function) {
        return new Effect("transliterate.maps", "maps each character", Changed.PATTERN_SPACE);
    }

    @Override
    public Effect label(EditFunction.Label function) {
        return new Effect("label.no-effect", "does nothing");
    }

    @Override
    public Effect lineNumber() {
        return new Effect("line-number.print", "writes the line number");
    }
}
