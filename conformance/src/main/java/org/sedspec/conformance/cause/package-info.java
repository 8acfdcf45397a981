/**
 * Groups a run's failures into causes, and gives each a title. It knows nothing of any particular sed: it looks for what
 * the failed scenarios have in common that the passed ones lack.
 *
 * <p>Take a sed that has no {@code y}, and that takes {@code &} in a replacement literally. Say that it fails 100 of 2,000
 * scenarios.
 *
 * <ol>
 *   <li><b>Describe each scenario.</b> A {@link org.sedspec.conformance.cause.Clue} is a fact about a scenario, whatever
 *       sed runs it. The one that runs {@code 2y/a/b/} has the clues "{@code y}" and "a line number as an address". What
 *       the reference does with it gives more, such as "{@code y} on an empty pattern space". Each failure also has {@link org.sedspec.conformance.cause.Symptoms}: here 60 are refused with "unknown
 *       command", and 40 give wrong output.
 *   <li><b>Count.</b> The {@link org.sedspec.conformance.cause.ClueTable} has, for each clue, the failures and the passes
 *       that have it. "{@code y}" has 60 failures and no pass. "A line number as an address" has 15 failures and 300
 *       passes.
 *   <li><b>Search.</b> Among the failures with one symptom, {@link org.sedspec.conformance.cause.GroupSearch} finds the
 *       one or two clues that best tell them from the passes. For the refusals that is "{@code y}", so those 60 become a
 *       {@link org.sedspec.conformance.cause.Group}. The search repeats on the rest, and finds "{@code &} in a
 *       replacement".
 *   <li><b>Merge.</b> One fault can have several symptoms: had ten scenarios with {@code y} crashed instead, they would be
 *       a third group. {@link org.sedspec.conformance.cause.GroupMerging} joins groups that one clue explains about as
 *       well as their own clues do.
 *   <li><b>Give titles.</b> {@link org.sedspec.conformance.cause.Titles} calls the first group "{@code y} is refused". For
 *       the second it runs the reference with each {@link org.sedspec.conformance.cause.Misreading} of {@code &}. With
 *       {@code \&} in its place the reference prints just what the sed printed, so the title is "{@code &} in a
 *       replacement is taken literally". If no misreading fits, the title quotes the clause at the heart of the group,
 *       and says what the sed does instead.
 *   <li><b>Order.</b> {@link org.sedspec.conformance.cause.CauseOrder} puts first the group that breaks most real
 *       commands, as {@link org.sedspec.conformance.cause.ReachEstimator} has it from the counts of their clues.
 * </ol>
 *
 * <p>{@link org.sedspec.conformance.cause.Causes} is the entry point, and {@link org.sedspec.conformance.cause.Grouping}
 * runs steps 2 to 4. {@code FiveFlawsTest} measures the method on seds whose faults are known.
 */
@NullMarked
package org.sedspec.conformance.cause;

import org.jspecify.annotations.NullMarked;
