@import org.sedspec.reports.summary.Tally
@param Tally tally
<span class="bar" aria-hidden="true"><span class="pass" style="flex:${tally.passed()}"></span><span class="fail" style="flex:${tally.failed()}"></span><span class="observed" style="flex:${tally.observed()}"></span><span class="skip" style="flex:${tally.skipped()}"></span></span>
